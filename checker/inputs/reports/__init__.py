"""From a designer's documents to a project with evidence."""
