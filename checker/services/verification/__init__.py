"""Runs a dossier or a saved result again, and says whether it is reproduced."""

from checker.services.verification.judgement import Verification, verify
from checker.services.verification.saved import MAX_BYTES

__all__ = ["MAX_BYTES", "Verification", "verify"]
