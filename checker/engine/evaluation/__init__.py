"""Runs the law on a project: values, trace, ranking of list entries, findings and messages."""
