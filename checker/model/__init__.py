"""The shapes of projects, results and rule files."""
