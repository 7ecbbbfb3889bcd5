"""Opens a dossier or a saved result, runs it again, and says whether it is reproduced."""

from checker.services.verification.judgement import Verification, verify
from checker.services.verification.saved import MAX_BYTES, Saved, open_saved, saved_in

__all__ = ["MAX_BYTES", "Saved", "Verification", "open_saved", "saved_in", "verify"]
