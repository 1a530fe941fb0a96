"""Arrays, from docs/format/arrays.md."""

import math
import re
from typing import NamedTuple

from container import FIRST_SHARED_TAG, PARTS, Framing, Record, body_of, read_record
from fields import Reader, Section, require, unpacked
from palette import read_palette
from tiles import Area, Planes, Type, paste, read_tile

ARRAY, RECORDS, VALUES, SHORT_GROUP = 67, 68, 69, 70
HAS_CHANNELS, HAS_BITS, HAS_ROLES, HAS_GRID = 0x10, 0x20, 0x40, 0x80
COLOUR, ALPHA, BAND = 0, 1, 2
NAMED, NUMBERED, OWN_PALETTE, OWN_METADATA = 1, 2, 4, 8
TYPES = "bool uint8 int8 uint16 int16 uint32 int32 uint64 int64 float16 float32 float64".split()


class Array(NamedTuple):
    type: str
    shape: list[int]
    bits: int
    roles: list[int]
    planes: Planes
    records: list[Record]


def bits_of(name: str) -> int:
    return 1 if name == "bool" else int(re.sub(r"\D", "", name))


def usual_roles(channels: int) -> list[int]:
    if channels > 4:
        return [BAND] * channels
    return [COLOUR] * channels if channels % 2 else [COLOUR] * (channels - 1) + [ALPHA]


def set_sizes(name: str, roles: list[int]) -> list[int]:
    sets = []
    if bits_of(name) <= 32:
        sets += [[COLOUR] * 3 + [ALPHA], [COLOUR] * 3, [COLOUR, ALPHA]]
    if bits_of(name) <= 16 and not name.startswith("float"):
        sets += [[BAND] * 3]
    sizes: list[int] = []
    while rest := roles[sum(sizes) :]:
        sizes.append(next((len(roles) for roles in sets if rest[: len(roles)] == roles), 1))
    return sizes


def read_set(array: Array, channels: int, sections: list[Section], width: int, height: int) -> Planes:
    """Takes the set's sections from the front of the list, and returns true values."""
    mapping = Reader(sections.pop(0).body) if sections[0].tag == VALUES else None
    parts = sections.pop(0).body if sections[0].tag == PARTS else b""

    def tile(kind: Type) -> Planes:
        return read_tile(parts, iter(lambda: sections.pop(0), None), width, height, kind)

    if mapping is None:
        zero = 1 << array.bits - 1 if array.type.startswith("int") else 0
        if array.bits == 64:
            return [[(high << 32 | low) - zero for high, low in zip(*tile(Type(2, 32)))]]
        return [[sample - zero for sample in plane] for plane in tile(Type(channels, array.bits))]
    offset_bits, folded = mapping.byte(), mapping.varint()
    start = -1 - folded // 2 if folded % 2 else folded // 2
    if offset_bits:
        return [[start + sample for sample in plane] for plane in tile(Type(channels, offset_bits))]
    table = [start]
    while mapping.more():
        table.append(table[-1] + mapping.varint())
    bits = next(bits for bits in (8, 16, 32) if len(table) <= 1 << bits)
    return [[table[sample] for sample in plane] for plane in tile(Type(channels, bits))]


def next_name(name: str) -> str:
    match = re.fullmatch(r"(.*?)([0-9]+)([^0-9]*)", name, re.DOTALL)
    require(match is not None, "a name has no number")
    assert match
    return match[1] + str(int(match[2]) + 1).zfill(len(match[2])) + match[3]


def read_records(chunk: list[Section], shared: Record, frames: int) -> list[Record]:
    body = body_of(chunk, RECORDS)
    if body is None:
        return [shared] * frames
    reader = Reader(unpacked(body))
    records = [shared]
    for _ in range(frames):
        name, palette, metadata = records[-1]
        flags = reader.byte()
        name = reader.block().decode() if flags & NAMED else next_name(name) if flags & NUMBERED else ""
        if flags & OWN_PALETTE:
            block = reader.block()
            palette = read_palette(block[1:]) if block else []
        if flags & OWN_METADATA:
            kinds = (divmod(reader.byte(), 2) for _ in range(reader.byte()))
            metadata = {kind: metadata[kind] if same else reader.block() for kind, same in kinds}
        records.append(Record(name, palette, metadata))
    return records[1:]


def read_array(framing: Framing) -> Array:
    first, *sections = framing.head.sections()
    require(first.tag == ARRAY, "the head holds no array")
    head = Reader(first.body)
    flags = head.byte()
    name = TYPES[flags & 15]
    shape = [head.varint() for _ in range(head.byte())]
    if shape[:1] == [0]:
        shape[0] = framing.frames
    *frame_axes, height, width, channels = [1, 1] + shape + ([] if flags & HAS_CHANNELS else [1])
    frames = math.prod(frame_axes)
    bits = head.byte() if flags & HAS_BITS else bits_of(name)
    roles = list(head.take(channels)) if flags & HAS_ROLES else usual_roles(channels)
    *sides, group = [head.varint() for _ in range(3)] if flags & HAS_GRID else [width, height, frames]
    array = Array(name, shape, bits, roles, [[0] * (frames * height * width) for _ in roles], [])
    shared = read_record(sections)
    chunks = iter(framing.chunks or [sections])
    for start in range(0, frames, group):
        length = min(group, frames - start)
        for area in Area(0, 0, width, height).cut(*sides):
            chunk = next(chunks)
            if area.left == area.top == 0:
                array.records.extend(read_records(chunk, shared, length))
                require(Reader(body_of(chunk, SHORT_GROUP) or b"\0").varint() in (0, length), "a group is too short")
            coded = [section for section in chunk if section.tag < FIRST_SHARED_TAG or section.tag in (VALUES, PARTS)]
            tall: Planes = []
            for size in set_sizes(name, roles):
                tall += read_set(array, size, coded, area.width, length * area.height)
            require(not coded, "a part belongs to no set")
            pixels = area.width * area.height
            for values, plane in zip(tall, array.planes):
                for frame in range(length):
                    place = area._replace(top=(start + frame) * height + area.top)
                    paste(values[frame * pixels : (frame + 1) * pixels], place, plane, width)
    return array
