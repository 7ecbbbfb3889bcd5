"""From lines of a page to passages of recognised words."""
