"""Finds the highest level among the entries of several lists, and what could still raise it."""

from checker.engine.evaluation.ranking.standing import Standing, rank_entries

__all__ = ["Standing", "rank_entries"]
