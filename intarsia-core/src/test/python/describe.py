"""Prints a line that sums up what each .ita file holds: python3 describe.py FILE...

This is a second decoder, written from the pages under docs/ to show that they suffice. It reads both versions of the
container, palettes, and the coders `stored` and `runs`. PagesDecoderTest compares it with the library.
"""

import sys
import zlib
from array import array
from itertools import chain
from pathlib import Path
from typing import Iterable

from arrays import Array, bits_of, read_array
from container import PICTURE, Picture, Record, read_framing, read_picture, read_version_1
from fields import Damaged, Unsupported
from tiles import Planes


def checksum(values: Iterable[int], size: int) -> int:
    """The CRC-32 of the values in so many bytes each, the lowest first."""
    packed = array({1: "B", 2: "H", 4: "I", 8: "Q"}[size], map(((1 << 8 * size) - 1).__and__, values))
    if sys.byteorder == "big":
        packed.byteswap()
    return zlib.crc32(packed)


def interleaved(planes: Planes) -> Iterable[int]:
    return chain.from_iterable(zip(*planes))


def describe_record(record: Record) -> str:
    blocks = [f"{kind}:{zlib.crc32(block)}" for kind, block in sorted(record.metadata.items())]
    return f"({record.name.encode().hex()} {checksum(record.palette, 4)} {','.join(blocks)})"


def describe_picture(picture: Picture) -> str:
    channels, bits = picture.kind
    samples = checksum(interleaved(picture.planes[:channels]), 4)
    labels = checksum(interleaved(picture.planes[channels:]), 4)
    return f"{picture.width}x{picture.height}x{channels} {bits} {samples} {labels} {describe_record(picture.record)}"


def describe_array(stack: Array) -> str:
    samples = checksum(interleaved(stack.planes), max(1, bits_of(stack.type) // 8))
    records = "".join(map(describe_record, stack.records))
    return f"{stack.type} {stack.shape} {stack.bits} {stack.roles} {samples} {records}"


def describe(file: bytes) -> str:
    if file[:3] == b"IT\xa1":
        return describe_picture(read_version_1(file))
    if file[:3] != b"IT\xa2":
        raise Unsupported("another signature")
    framing = read_framing(file)
    if framing.flags & PICTURE:
        return describe_picture(read_picture(framing.head, framing.chunks))
    return describe_array(read_array(framing))


if __name__ == "__main__":
    for path in sys.argv[1:]:
        try:
            print(describe(Path(path).read_bytes()))
        except (Damaged, Unsupported) as refusal:
            print(f"{type(refusal).__name__}: {refusal}")
