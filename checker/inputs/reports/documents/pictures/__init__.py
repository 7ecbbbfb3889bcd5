"""Scans and pasted pictures."""
