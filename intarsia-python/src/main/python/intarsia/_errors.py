"""What the package raises and warns of."""

import sys
import warnings
from types import FrameType
from typing import Optional


class IntarsiaError(Exception):
    """Data is foreign, damaged or over a limit, or the codec's process has failed."""

    __module__ = "intarsia"


class IntarsiaWarning(UserWarning):
    """Something was dropped, converted or concealed."""

    __module__ = "intarsia"


class NotOpen(Exception):
    """The codec does not have a lazy array's file open, and must be given it again."""


def warn(message: str) -> None:
    """Warns at the caller's own line."""
    level = 1
    frame: Optional[FrameType] = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level += 1
        frame = frame.f_back
    warnings.warn(message, IntarsiaWarning, stacklevel=level)


def from_reply(kind: str, cause: str, name: str) -> Exception:
    """The exception for an error that the codec reports, about a file that may have a name."""
    if kind == "closed":
        return NotOpen()
    if kind == "value":
        return ValueError(cause)
    if kind == "memory":
        heap = int(cause) >> 20
        return MemoryError(f"the codec's heap of {heap} MiB is too small; set INTARSIA_JAVA_OPTS=-Xmx... to change it")
    if "pixels are over the limit" in cause:
        cause += "; max_pixels lifts it"
    cause = f"{name}: {cause}" if name else cause
    if kind == "io":
        return OSError(cause)
    return IntarsiaError(cause if kind == "data" else f"a fault in the codec: {cause}")
