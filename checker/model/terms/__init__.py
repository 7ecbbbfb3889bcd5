"""Finds a fact's choices in running text, such as the uses in the title of a building permit."""
