"""What the statements mean, told from one another before any is adopted."""
