"""Intarsia, a codec for masks, depth maps, volumes and photographs.

    >>> data = intarsia.encode(mask)
    >>> back = intarsia.decode(data)

The codec is Java. It runs in one child process, on the runtime inside this package, and serves all of a program's
threads and workers.
"""

import importlib.util

from ._analysis import fill, segment
from ._errors import IntarsiaError, IntarsiaWarning
from ._lazy import LazyArray, open
from ._metadata import FrameInfo
from ._reading import Info, decode, imread, info
from ._version import __version__
from ._writing import Writer, encode, imwrite

__all__ = [
    "FrameInfo",
    "Info",
    "IntarsiaError",
    "IntarsiaWarning",
    "LazyArray",
    "Writer",
    "__version__",
    "decode",
    "encode",
    "fill",
    "imread",
    "imwrite",
    "info",
    "open",
    "segment",
]

if importlib.util.find_spec("PIL") is not None:
    from . import _pillow

    _pillow.register()
