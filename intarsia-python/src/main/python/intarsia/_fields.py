"""Lists of byte strings, each behind its length. Numbers travel as text, and a field may be such a list itself."""

import math
import struct
from typing import Iterable, Iterator

_LENGTH = struct.Struct("<I")


def pack(values: Iterable[object]) -> bytes:
    parts = []
    for value in values:
        field = _bytes_of(value)
        parts += [_LENGTH.pack(len(field)), field]
    return b"".join(parts)


def unpack(packed: bytes) -> list[bytes]:
    fields = []
    at = 0
    while at < len(packed):
        start = at + _LENGTH.size
        at = start + _LENGTH.unpack_from(packed, at)[0]
        fields.append(packed[start:at])
    return fields


def integers(packed: bytes) -> list[int]:
    return [int(field) for field in unpack(packed)]


def texts(packed: bytes) -> list[str]:
    return [field.decode() for field in unpack(packed)]


def named(packed: bytes) -> Iterator[tuple[str, bytes]]:
    fields = unpack(packed)
    return zip((name.decode() for name in fields[::2]), fields[1::2])


def _bytes_of(value: object) -> bytes:
    if isinstance(value, bytes):
        return value
    if isinstance(value, (list, tuple)):
        return pack(value)
    if isinstance(value, dict):
        return pack(part for pair in value.items() for part in pair)
    if isinstance(value, float) and not math.isfinite(value):
        # As Java spells them.
        return b"NaN" if math.isnan(value) else b"Infinity" if value > 0 else b"-Infinity"
    return str(value).encode()
