"""Word files: the request for corrections and the designer's chapter."""
