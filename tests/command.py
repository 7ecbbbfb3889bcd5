"""Runs `ntc` in this process."""

import pytest

from checker.cli import common, main


def exit_status(*arguments):
    """As in a new process, the language of an earlier command is forgotten, and this one's is not left behind."""
    with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit) as ended:
        patch.setattr(common, "_asked", None)
        main([str(argument) for argument in arguments])
    return ended.value.code
