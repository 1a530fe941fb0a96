"""A codec for Zarr: `zarr.create(shape, dtype="u8", compressor=intarsia.numcodecs.Intarsia())`."""

from typing import Any, Optional

import numpy as np
from numcodecs import register_codec
from numcodecs.abc import Codec
from numcodecs.compat import ensure_bytes, ensure_ndarray, ndarray_copy

from . import _options, decode, encode


class Intarsia(Codec):  # type: ignore[misc]
    """Stores each chunk as an Intarsia file. It takes the options of `intarsia.encode`."""

    codec_id = "intarsia"

    def __init__(self, **options: Any) -> None:
        self._exact = _options.for_encoding(options).keys().isdisjoint(_options.TARGETS.keys() - {"lossless"})
        self._options = options

    def encode(self, buf: Any) -> bytes:
        chunk = ensure_ndarray(buf)
        # Zarr wants the chunk's memory back, whatever order and type it reads that in.
        if chunk.flags.f_contiguous and not chunk.flags.c_contiguous:
            chunk = chunk.T
        if chunk.dtype.hasobject:
            raise TypeError("a chunk of objects has no samples")
        if chunk.dtype.kind not in "biuf" or chunk.itemsize > 8 or chunk.dtype != chunk.dtype.newbyteorder("<"):
            if not self._exact:
                raise TypeError(f"chunks of {chunk.dtype} can only be stored exactly")
            chunk = np.ascontiguousarray(chunk).view(f"<u{chunk.itemsize if chunk.itemsize in (2, 4, 8) else 1}")
        return encode(chunk, **self._options)

    def decode(self, buf: Any, out: Optional[Any] = None) -> Any:
        return ndarray_copy(decode(ensure_bytes(buf), max_pixels=2**31), out)

    def get_config(self) -> dict[str, Any]:
        return {"id": self.codec_id, **self._options}

    def __repr__(self) -> str:
        return f"Intarsia({', '.join(f'{name}={value!r}' for name, value in self._options.items())})"


register_codec(Intarsia)
