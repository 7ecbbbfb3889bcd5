"""Declared numbers: their digits, and whether they agree with a run."""
