"""Writing a file so that an interruption leaves the earlier one intact."""

import errno
import os
import signal
import stat
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FrameType
from typing import BinaryIO

from checker.support.errors import InputError, refusal
from checker.support.reasons import reason_for

_FULL = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC))
_TERMINATIONS = ("SIGTERM", "SIGHUP", "SIGBREAK")


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A binary file that takes the place of `path` only once the block has ended without error.

    It keeps the permissions of the file that it replaces, and a link goes on pointing to it.
    """
    target = Path(os.path.realpath(path))
    partial = target.parent / f".{target.name[:50]}.{os.urandom(4).hex()}.partial"
    try:
        mode = _mode_to_keep(target, path)
        with _unwinding_on_termination():
            try:
                with open(
                    partial, "xb", opener=lambda name, flags: os.open(name, flags, mode or 0o666)
                ) as file:
                    yield file
                    file.flush()
                    os.fsync(file.fileno())
                if mode:
                    with suppress(OSError):  # some shares have no permissions to set
                        os.chmod(partial, mode)
                os.replace(partial, target)
            finally:
                partial.unlink(missing_ok=True)
    except Exception as error:
        if is_disk_full(error):
            raise disk_full(str(path)) from error
        if not isinstance(error, OSError):
            raise
        raise refusal(
            f"cannot be written ({error.strerror}). Check that the folder exists and that the file "
            "is not open in another program.",
            f"impossibile scrivere il file ({reason_for(error).it}). Verificare che la cartella esista e che "
            "il file non sia aperto in un altro programma.",
            file=str(path),
        ) from error


def is_disk_full(error: BaseException | None) -> bool:
    """Also where a library has wrapped the system's error in one of its own, as lxml does."""
    if error is None:
        return False
    if isinstance(error, OSError) and error.errno in _FULL:
        return True
    return str(error) in ("IO_ENOSPC", "IO_EFBIG") or is_disk_full(error.__cause__ or error.__context__)


def disk_full(file: str | None = None) -> InputError:
    return refusal(
        "The disk is full. Free some space, also in the folder of temporary files, and try again.",
        "Il disco è pieno. Liberare spazio, anche nella cartella dei file temporanei, e riprovare.",
        file=file,
    )


def _mode_to_keep(target: Path, path: Path) -> int | None:
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(mode):
        raise refusal(
            "is a folder or a device, not a file. Choose another name.",
            "è una cartella o un dispositivo, non un file. Scegliere un altro nome.",
            file=str(path),
        )
    # Replacing needs only the folder's permission, so the file's own has to be asked for.
    if not mode & 0o222 or not os.access(target, os.W_OK):
        raise refusal(
            "is read-only. Choose another name, or make it writable.",
            "è di sola lettura. Scegliere un altro nome, oppure renderlo modificabile.",
            file=str(path),
        )
    return stat.S_IMODE(mode)


@contextmanager
def _unwinding_on_termination() -> Iterator[None]:
    """A request to end the program would otherwise skip every `finally`."""

    def leave(number: int, frame: FrameType | None) -> None:
        raise SystemExit(128 + number)

    is_main = threading.current_thread() is threading.main_thread()
    known = [getattr(signal, name) for name in _TERMINATIONS if is_main and hasattr(signal, name)]
    unhandled = [number for number in known if signal.getsignal(number) == signal.SIG_DFL]
    for number in unhandled:
        signal.signal(number, leave)
    try:
        yield
    finally:
        for number in unhandled:
            signal.signal(number, signal.SIG_DFL)


def write_atomically(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)
