"""The commands that concern this installation: its page, its zone table, its rules and its self-test."""
