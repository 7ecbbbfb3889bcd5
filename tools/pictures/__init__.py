"""Draws the pictures of the manual again."""
