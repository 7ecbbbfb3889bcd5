"""Mutation testing of the rule files."""
