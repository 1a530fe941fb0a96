package org.intarsia.imageio.tiff.colour;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A TIFF palette: all reds, then all greens, then all blues, in 16 bits. A picture's palette has 8, so a block of
 * metadata keeps the rest: each entry's three values in two bytes each, or just the factor that makes them from bytes.
 */
public record ColourMap(long[] values) {
    private static final int RGB = 3;
    private static final int BYTE_MAX = 0xFF;
    private static final int REPEATED = 0x101;

    /** Writers store a byte as it is, repeated, or shifted up. */
    private static final int[] FACTORS = {REPEATED, 0x100, 1};

    /** The map of so many entries for a palette, exact if the block belongs to that palette. */
    public static ColourMap of(int[] palette, int entries, Optional<byte[]> block) {
        Optional<ColourMap> full = block.flatMap(bytes -> ofBlock(bytes, entries))
                .filter(map -> IntStream.range(0, palette.length).allMatch(i -> map.matches(i, palette[i])));
        int factor = block.filter(bytes -> bytes.length == Short.BYTES)
                .map(bytes -> Math.min(ByteBuffer.wrap(bytes).getChar(), REPEATED))
                .orElse(REPEATED);
        return full.orElseGet(() -> {
            long[] values = new long[RGB * entries];
            for (int c = 0; c < RGB; c++) {
                for (int i = 0; i < palette.length; i++) {
                    values[c * entries + i] = (long) component(palette[i], c) * factor;
                }
            }
            return new ColourMap(values);
        });
    }

    /** The map of a block that lists so many entries in full. */
    public static Optional<ColourMap> ofBlock(byte[] block, int entries) {
        if (block.length != RGB * entries * Short.BYTES) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(block);
        return Optional.of(new ColourMap(IntStream.range(0, RGB * entries)
                .mapToLong(i -> bytes.getChar((i % entries * RGB + i / entries) * Short.BYTES))
                .toArray()));
    }

    /** The nearest colours of 8 bits, opaque. */
    int[] palette() {
        int factor = factor().orElse(REPEATED);
        int[] palette = new int[entries()];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = BYTE_MAX;
            for (int c = 0; c < RGB; c++) {
                palette[i] = (palette[i] << Byte.SIZE) | ((value(i, c) + factor / 2) / factor);
            }
        }
        return palette;
    }

    /** Whether {@link #palette} alone gives this map back. */
    boolean isPlain() {
        return factor().equals(Optional.of(REPEATED));
    }

    /** Whether the colours have more than 8 bits. */
    boolean isDeep() {
        return factor().isEmpty();
    }

    /** The block that goes beside {@link #palette}. */
    byte[] toBlock() {
        return factor().map(factor -> new byte[] {(byte) (factor >> Byte.SIZE), factor.byteValue()})
                .orElseGet(this::toFullBlock);
    }

    byte[] toFullBlock() {
        ByteBuffer block = ByteBuffer.allocate(values.length * Short.BYTES);
        for (int i = 0; i < values.length; i++) {
            block.putChar((char) value(i / RGB, i % RGB));
        }
        return block.array();
    }

    int value(int entry, int component) {
        return (char) values[component * entries() + entry];
    }

    static int component(int colour, int index) {
        return (colour >> (Byte.SIZE * (RGB - 1 - index))) & BYTE_MAX;
    }

    private boolean matches(int entry, int colour) {
        return IntStream.range(0, RGB)
                .allMatch(c -> Math.abs(value(entry, c) - component(colour, c) * REPEATED) < REPEATED);
    }

    private int entries() {
        return values.length / RGB;
    }

    private Optional<Integer> factor() {
        return Arrays.stream(FACTORS)
                .filter(factor -> LongStream.of(values)
                        .allMatch(value -> (char) value % factor == 0 && (char) value / factor <= BYTE_MAX))
                .boxed()
                .findFirst();
    }
}
