"""The request for corrections."""
