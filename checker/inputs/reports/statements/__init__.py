"""What the passages state, each statement with its place."""
