"""The arithmetic code of docs/format.md."""

import math
import struct
from collections import defaultdict
from typing import Hashable, Sequence


class Decoder:
    def __init__(self, data: bytes) -> None:
        self.bytes = iter(data)
        self.range = 1 << 32
        self.offset = 0
        for _ in range(4):
            self.offset = self.offset << 8 | next(self.bytes, 0)

    def decision(self, p: int) -> int:
        split = self.range * p >> 16
        bit = int(self.offset < split)
        if bit:
            self.range = split
        else:
            self.offset -= split
            self.range -= split
        while self.range < 1 << 24:
            self.range <<= 8
            self.offset = self.offset << 8 | next(self.bytes, 0)
        return bit

    def bits(self, count: int) -> int:
        value = 0
        for _ in range(count):
            value = value << 1 | self.decision(32768)
        return value

    def uniform(self, count: int) -> int:
        least = 0
        while count > 1:
            upper = count - count // 2
            if self.decision(65536 * upper // count):
                least, count = least + count // 2, upper
            else:
                count //= 2
        return least


class AdaptiveBits:
    """An adaptive bit for each context."""

    def __init__(self, decoder: Decoder, memory: int = 255) -> None:
        self.decoder = decoder
        self.memory = memory
        self.states: dict[Hashable, tuple[int, int]] = defaultdict(lambda: (1 << 21, 0))

    def probability(self, context: Hashable) -> int:
        return max(1, self.states[context][0] >> 6)

    def learn(self, context: Hashable, bit: int) -> None:
        state, count = self.states[context]
        state += (bit * ((1 << 22) - 1) - state) * (65536 // (count + 2)) >> 16
        self.states[context] = state, min(self.memory, count + 1)

    def read(self, context: Hashable) -> int:
        bit = self.decoder.decision(self.probability(context))
        self.learn(context, bit)
        return bit


class Integers:
    def __init__(self, decoder: Decoder) -> None:
        self.decoder = decoder
        self.flags = AdaptiveBits(decoder)

    def read(self, context: int) -> int:
        length = 0
        while length < 30 and self.flags.read((context, "length", length)):
            length += 1
        value = 1
        for digit in range(length):
            value = value << 1 | (self.flags.read((context, length, value)) if digit < 2 else self.decoder.bits(1))
        return value - 1

    def signed(self, context: int) -> int:
        size = self.read(context)
        return -size if size and self.flags.read((context, "sign")) else size


def single(value: float) -> float:
    """Rounds to 32 bits. After one operation on singles in double precision, that is the operation on singles."""
    return float(struct.unpack("f", struct.pack("f", value))[0])


def squash(x: float) -> int:
    i = max(0, min(3072, int(single(128 * x + 1536.5))))
    return max(1, min(65535, math.floor(65536 / (1 + math.exp(12 - i / 128)) + 0.5)))


def stretch(p: int) -> float:
    if p > 65536 - 512:
        return -stretch(65536 - p)
    q = max(p, 0.5) if p < 512 else p // 32 * 32 + 16
    return single(math.log(q / (65536 - q)))


class ContextMixer:
    def __init__(self, decoder: Decoder, models: int, rate: float) -> None:
        self.decoder = decoder
        self.flags = AdaptiveBits(decoder)
        self.weights = [single(single(1.2) / models)] * models
        self.rate = single(rate)

    def read(self, contexts: Sequence[int]) -> int:
        inputs = [stretch(self.flags.probability(context)) for context in enumerate(contexts)]
        total = 0.0
        for value, weight in zip(inputs, self.weights):
            total = single(total + single(value * weight))
        p = squash(total)
        bit = self.decoder.decision(p)
        step = single((65536 * bit - p) * (self.rate / 65536))
        self.weights = [single(weight + single(step * value)) for value, weight in zip(inputs, self.weights)]
        for context in enumerate(contexts):
            self.flags.learn(context, bit)
        return bit
