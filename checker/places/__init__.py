"""Municipalities, islands and zone tables."""
