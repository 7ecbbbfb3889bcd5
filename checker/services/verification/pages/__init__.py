"""Whether what a dossier shows is what its embedded data say."""
