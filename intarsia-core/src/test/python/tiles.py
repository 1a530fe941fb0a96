"""Tiles and their parts from docs/format.md, and the `runs` coder from docs/format/quick.md."""

from typing import Iterator, NamedTuple

from arithmetic import AdaptiveBits, Decoder, Integers
from fields import Reader, Section, Unsupported, require

STORED, RUNS = 1, 4
LABELS, MISSING, ALPHA = 1, 2, 4

Planes = list[list[int]]


class Type(NamedTuple):
    channels: int
    bits: int

    @staticmethod
    def of(byte: int) -> "Type":
        depth = byte >> 2 & 31
        return Type((byte & 3) + 1, depth + 1 if depth < 16 else 32)


class Run(NamedTuple):
    value: int
    end: int
    drift: int


class RunReader:
    def __init__(self, payload: bytes, width: int, pixel_bits: int) -> None:
        self.decoder = Decoder(payload)
        self.flags = AdaptiveBits(self.decoder)
        self.numbers = Integers(self.decoder)
        self.width = width
        self.pixel_bits = pixel_bits
        self.recent = [0] * 32

    def row(self, above: list[Run]) -> list[Run]:
        runs: list[Run] = []
        x, regular, e = 0, 1, 0
        while x < self.width:
            fresh = e >= len(above)
            if fresh:
                regular = 0
            else:
                far = int(above[e].end > x + 2)
                regular = self.flags.read(("continues", 2 * far + regular))
                fresh = not regular and self.flags.read(("fresh", far)) == 1
                if not regular and not fresh:
                    e += 1 + self.numbers.read(7)
                    require(e < len(above), "a run continues none")
            if fresh:
                runs.append(Run(self.value(above[e : e + 1]), x + 1 + self.numbers.read(8), 0))
            else:
                runs.append(self.continued(above[e]))
                e += 1
            require(x < runs[-1].end <= self.width, "a run ends outside its row")
            x = runs[-1].end
        return runs

    def continued(self, run: Run) -> Run:
        if run.end == self.width:
            drift = -self.numbers.read(9)
        else:
            drift = self.numbers.signed(3 + max(-3, min(3, run.drift)))
        return Run(run.value, run.end + drift, drift)

    def value(self, expected: list[Run]) -> int:
        if expected and self.flags.read("splits"):
            return expected[0].value
        place = self.numbers.read(10)
        require(place <= len(self.recent), "a value is not in the list")
        value = self.recent[place - 1] if place else self.decoder.bits(self.pixel_bits)
        del self.recent[place - 1]
        self.recent.insert(0, value)
        return value


def read_runs(payload: bytes, width: int, height: int, kind: Type) -> Planes:
    reader = RunReader(payload, width, kind.channels * kind.bits)
    planes: Planes = [[] for _ in range(kind.channels)]
    row: list[Run] = []
    for y in range(height):
        row = reader.row(row)
        for run in row:
            for lower, plane in enumerate(reversed(planes)):
                plane += [(run.value >> lower * kind.bits) % (1 << kind.bits)] * (y * width + run.end - len(plane))
    return planes


def read_stored(payload: bytes, pixels: int, kind: Type) -> Planes:
    digits = "".join(f"{byte:08b}" for byte in payload)
    size = pixels * kind.bits
    require(len(payload) == (kind.channels * size + 7) // 8, "stored samples have another length")
    return [
        [int(digits[at : at + kind.bits], 2) for at in range(c * size, (c + 1) * size, kind.bits)]
        for c in range(kind.channels)
    ]


def read_part(section: Section, width: int, height: int, kind: Type) -> Planes:
    if section.tag == STORED:
        return read_stored(section.body, width * height, kind)
    if section.tag == RUNS:
        return read_runs(section.body, width, height, kind)
    raise Unsupported(f"coder {section.tag}")


def read_tile(parts: bytes, sections: Iterator[Section], width: int, height: int, kind: Type) -> Planes:
    """Takes the body of section 65, which is empty if there is none. The user's labels follow as further planes."""
    reader = Reader(parts)
    flags = reader.byte() if parts else 0
    channels = kind.channels - bool(flags & ALPHA)
    labels = read_part(next(sections), width, height, Type.of(reader.byte())) if flags & LABELS else []
    missing = read_part(next(sections), width, height, Type(1, channels))[0] if flags & MISSING else []
    planes = read_part(next(sections), width, height, Type(channels, kind.bits))
    if flags & MISSING:
        no_data = reader.varint()
        nearest = no_data - 1 if no_data == (1 << kind.bits) - 1 else no_data + 1
        planes = [
            [no_data if hole >> c & 1 else nearest if s == no_data else s for s, hole in zip(plane, missing)]
            for c, plane in enumerate(planes)
        ]
    if flags & ALPHA:
        planes += read_part(next(sections), width, height, Type(1, kind.bits))
    return planes + labels


class Area(NamedTuple):
    left: int
    top: int
    width: int
    height: int

    def cut(self, tile_width: int, tile_height: int) -> list["Area"]:
        return [
            Area(x, y, min(tile_width, self.width - x), min(tile_height, self.height - y))
            for y in range(0, self.height, tile_height)
            for x in range(0, self.width, tile_width)
        ]


def paste(tile: list[int], area: Area, plane: list[int], width: int) -> None:
    for y in range(area.height):
        start = (area.top + y) * width + area.left
        plane[start : start + area.width] = tile[y * area.width : (y + 1) * area.width]
