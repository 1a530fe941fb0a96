"""Files of version 1 from docs/format.md, and the framing of version 2 from docs/format/arrays.md."""

import zlib
from typing import NamedTuple, Optional

from fields import Reader, Section, Unsupported, require, unpacked
from palette import read_palette
from tiles import Area, Planes, Type, paste, read_tile

FIRST_SHARED_TAG, PALETTE, PARTS, SEAMS = 64, 64, 65, 66
FIRST_UNKNOWN_TAG, METADATA, FIRST_OPTIONAL_TAG = 71, 128, 192
PICTURE, CHUNKED = 1, 2


class Record(NamedTuple):
    """What goes with a picture or a frame."""

    name: str
    palette: list[int]
    metadata: dict[int, bytes]


class Picture(NamedTuple):
    width: int
    height: int
    kind: Type
    planes: Planes
    record: Record


class Framing(NamedTuple):
    flags: int
    head: Reader
    chunks: list[list[Section]]
    frames: int


def read_record(sections: list[Section]) -> Record:
    for tag, _ in sections:
        if tag == SEAMS or FIRST_UNKNOWN_TAG <= tag < METADATA:
            raise Unsupported(f"section {tag}")
    palette = body_of(sections, PALETTE)
    return Record(
        "",
        [] if palette is None else read_palette(palette),
        {tag - METADATA: unpacked(body) for tag, body in sections if METADATA <= tag < FIRST_OPTIONAL_TAG},
    )


def body_of(sections: list[Section], tag: int) -> Optional[bytes]:
    return next((section.body for section in sections if section.tag == tag), None)


def read_picture(head: Reader, chunks: list[list[Section]]) -> Picture:
    """Takes the header from its width on. Without chunks, the tiles are among the sections that follow it."""
    width, height, type_byte = head.varint(), head.varint(), head.byte()
    sides = (64 * (head.varint() + 1), 64 * (head.varint() + 1)) if type_byte & 0x80 else (width, height)
    kind = Type.of(type_byte)
    sections = head.sections()
    record = read_record(sections)
    parts = (section for chunk in chunks or [sections] for section in chunk if section.tag < FIRST_SHARED_TAG)
    planes: Planes = []
    for area in Area(0, 0, width, height).cut(*sides):
        tile = read_tile(body_of(sections, PARTS) or b"", parts, area.width, area.height, kind)
        planes = planes or [[0] * (width * height) for _ in tile]
        for samples, plane in zip(tile, planes):
            paste(samples, area, plane, width)
    require(next(parts, None) is None, "a part belongs to no tile")
    return Picture(width, height, kind, planes, record)


def read_version_1(file: bytes) -> Picture:
    require(zlib.crc32(file[:-4]) == int.from_bytes(file[-4:], "big"), "a checksum differs")
    return read_picture(Reader(file[3:-4]), [])


def read_framing(file: bytes) -> Framing:
    """Steps from chunk to chunk, and checks that the index leads the same way."""
    reader = Reader(file, 3)
    head = reader.checked_block(0)
    flags = head.byte()
    chunks: list[list[Section]] = []
    lengths, frames = [], 0
    if flags & CHUNKED:
        while Reader(file, reader.at).byte():
            start = reader.at
            chunks.append(reader.checked_block(len(chunks) + 1).sections())
            lengths.append(reader.at - start)
        reader.byte()
        start = reader.at
        index = reader.checked_block(0xFFFFFFFF)
        require(reader.at - start == reader.int32(), "the end does not lead to the index")
        frames = index.varint()
        require([index.varint() for _ in chunks] == lengths and not index.more(), "the index misses the chunks")
    require(not reader.more(), "bytes follow the end")
    return Framing(flags, head, chunks, frames)
