"""Project files in JSON or YAML, and the files that they name."""
