"""The palette section, from docs/format/palette.md."""

from arithmetic import AdaptiveBits, ContextMixer, Decoder, Integers

OPAQUE = 255
ALPHA = 3


def voc(entry: int) -> int:
    return sum((entry >> (3 * rank + c) & 1) << (23 - 8 * c - rank) for rank in range(8) for c in range(3))


def spelled(mixer: ContextMixer, channel: int, guesses: list[int]) -> int:
    so_far = 1
    for place in reversed(range(8)):
        least = (2 * so_far + 1) << place & 0xFF
        contexts = [2 * (10 * channel + 5 + max(-5, min(4, (g - least) >> place))) + place // 4 for g in guesses]
        so_far = 2 * so_far + mixer.read(contexts + [so_far])
    return so_far & 0xFF


def spelled_colour(mixer: ContextMixer, last: int, stepped: int, usual: int) -> int:
    colour = previous = change = 0
    for channel, shift in enumerate((16, 8, 0)):
        before = last >> shift & 0xFF
        previous = spelled(
            mixer, channel, [before, before + change, stepped >> shift & 0xFF, usual >> shift & 0xFF, previous]
        )
        change = previous - before
        colour |= previous << shift
    return colour


def read_palette(body: bytes) -> list[int]:
    """The entries as 0xAARRGGBB."""
    if not body:
        return [OPAQUE << 24 | voc(entry) for entry in range(256)]
    decoder = Decoder(body)
    flags, distances, mixer = AdaptiveBits(decoder, 1000), Integers(decoder), ContextMixer(decoder, 6, 0.02)
    size = 256 if decoder.bits(1) else 1 + decoder.uniform(256 if decoder.bits(1) else 65536)
    colours, entries = [0, 0], []
    source, alpha, same_alpha = 0, OPAQUE, 1
    for entry in range(size):
        if not flags.read(("source", source)):
            source = decoder.uniform(6)
            if source == 4:
                distance = 1 + distances.read(0)
        stepped = (2 * colours[-1] - colours[-2]) % (1 << 24)
        if source == 5:
            colours.append(spelled_colour(mixer, colours[-1], stepped, voc(entry)))
        elif source == 4:
            colours.append(colours[-distance])
        else:
            greys = entry % 256, 255 * entry // max(1, size - 1)
            colours.append((voc(entry), 0x010101 * greys[0], 0x010101 * greys[1], stepped)[source])
        same_alpha = flags.read(("alpha", same_alpha))
        if not same_alpha:
            alpha = spelled(mixer, ALPHA, [alpha, alpha - 1, alpha + 1, 0, OPAQUE])
        entries.append(alpha << 24 | colours[-1])
    return entries
