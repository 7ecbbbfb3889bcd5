"""From statements to one project."""
