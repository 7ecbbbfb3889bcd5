import errno
import os
import subprocess
import sys

import pytest

from checker.support.atomic import replacing, write_atomically
from checker.support.errors import InputError

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and signals")


@pytest.fixture
def earlier(tmp_path):
    """A file that must come through unchanged and alone."""
    path = tmp_path / "out.pdf"
    path.write_bytes(b"old")
    yield path
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")


def test_a_read_only_file_is_not_replaced(earlier):
    earlier.chmod(0o444)
    with pytest.raises(InputError, match="is read-only"):
        write_atomically(earlier, b"new")


@posix
def test_a_private_file_stays_private_even_while_it_is_written(tmp_path):
    path = tmp_path / "out.pdf"
    path.touch(0o600)
    with replacing(path) as file:
        assert os.fstat(file.fileno()).st_mode & 0o777 == 0o600
        file.write(b"new")
    assert (path.stat().st_mode & 0o777, path.read_bytes()) == (0o600, b"new")


def test_a_full_disk_is_told_even_through_a_librarys_error(earlier):
    with pytest.raises(InputError, match=r"out\.pdf: The disk is full"), replacing(earlier):
        raise RuntimeError from OSError(errno.ENOSPC, "No space left on device")


@posix
def test_a_terminated_run_leaves_no_partial_file(earlier):
    script = (
        "import pathlib, signal, sys; from checker.support.atomic import replacing\n"
        "with replacing(pathlib.Path(sys.argv[1])): signal.raise_signal(signal.SIGTERM)"
    )
    assert subprocess.run([sys.executable, "-c", script, earlier], check=False).returncode == 143
