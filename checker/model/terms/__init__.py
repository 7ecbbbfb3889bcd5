"""Finds a fact's choices in running text, such as the uses in the title of a building permit."""

from checker.model.terms.phrases import Meaning, read_phrase

__all__ = ["Meaning", "read_phrase"]
