"""The sections of a dossier, each a list of blocks."""
