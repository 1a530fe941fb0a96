"""The fields of docs/format.md, and the checked blocks of docs/format/arrays.md."""

import zlib
from typing import NamedTuple


class Damaged(Exception):
    """The bytes break a rule of the format."""


class Unsupported(Exception):
    """The file needs a part of the format that this decoder leaves out."""


def require(condition: bool, fault: str) -> None:
    if not condition:
        raise Damaged(fault)


class Reader:
    def __init__(self, data: bytes, at: int = 0) -> None:
        self.data = data
        self.at = at

    def more(self) -> bool:
        return self.at < len(self.data)

    def take(self, count: int) -> bytes:
        require(self.at + count <= len(self.data), "it ends early")
        self.at += count
        return self.data[self.at - count : self.at]

    def rest(self) -> bytes:
        return self.take(len(self.data) - self.at)

    def byte(self) -> int:
        return self.take(1)[0]

    def int32(self) -> int:
        return int.from_bytes(self.take(4), "big")

    def varint(self) -> int:
        value = shift = 0
        while True:
            byte = self.byte()
            value |= (byte & 0x7F) << shift
            shift += 7
            if byte < 0x80:
                return value

    def block(self) -> bytes:
        return self.take(self.varint())

    def checked_block(self, number: int) -> "Reader":
        start = self.at
        body = self.block()
        require(zlib.crc32(self.data[start : self.at]) ^ number == self.int32(), "a checksum differs")
        return Reader(body)

    def sections(self) -> list["Section"]:
        found = []
        while self.more():
            found.append(Section(self.byte(), self.block()))
        return found


class Section(NamedTuple):
    tag: int
    body: bytes


def unpacked(body: bytes) -> bytes:
    """A block of metadata, which may be deflated."""
    reader = Reader(body)
    length = reader.varint()
    if length == 0:
        return reader.rest()
    block = zlib.decompress(reader.rest(), wbits=-15)
    require(len(block) == length, "a block has another length")
    return block
