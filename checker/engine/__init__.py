"""Loads and evaluates rules. Knows nothing about earthquakes."""
