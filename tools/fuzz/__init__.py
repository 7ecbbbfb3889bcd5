"""Random input for the parsers and readers."""
