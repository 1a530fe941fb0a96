package org.intarsia.picture;

import java.util.Arrays;

/** Pictures whose samples index colours, each given as 0xAARRGGBB. */
public final class Palettes {
    private static final int CHUNK = 4096;

    private Palettes() {}

    /** Throws {@link IllegalArgumentException} unless every sample is an index into the palette. */
    public static void check(Samples indices, int[] palette) {
        Layout layout = indices.layout();
        if (layout.channels() != 1 || layout.bits() > 16) {
            throw new IllegalArgumentException("a palette needs one channel of at most 16 bits");
        }
        int capacity = 1 << layout.bits();
        if (palette.length < 1 || palette.length > capacity) {
            throw new IllegalArgumentException("the palette must have 1 to " + capacity + " colours");
        }
        if (palette.length == capacity || (layout.bits() <= Byte.SIZE && allBelow(indices.bytes(), palette.length))) {
            return;
        }
        for (int i = 0; i < indices.count(); i++) {
            if (indices.get(i) >= palette.length) {
                throw new IllegalArgumentException(
                        "index " + indices.get(i) + " lies outside a palette of " + palette.length + " colours");
            }
        }
    }

    /** Works on a copy of each chunk, since the JIT vectorises only loops whose arrays share one index. */
    private static boolean allBelow(byte[] values, int limit) {
        byte[] chunk = new byte[CHUNK];
        byte[] carries = new byte[CHUNK];
        for (int from = 0; from < values.length; from += CHUNK) {
            System.arraycopy(values, from, chunk, 0, Math.min(CHUNK, values.length - from));
            addCarries(chunk, (byte) -limit, carries);
        }
        int any = 0;
        for (byte carry : carries) {
            any |= carry;
        }
        return any >= 0;
    }

    /** Sets the sign bit wherever the unsigned sum overflows. */
    private static void addCarries(byte[] chunk, byte addend, byte[] carries) {
        for (int i = 0; i < chunk.length; i++) {
            carries[i] |= (byte) ((chunk[i] & addend) | ((chunk[i] | addend) & ~(chunk[i] + addend)));
        }
    }

    /** The colours themselves: RGB, or RGBA if any entry is not opaque. */
    public static Samples expand(Samples indices, int[] palette) {
        int channels = Arrays.stream(palette).allMatch(colour -> colour >>> 24 == 0xFF) ? 3 : 4;
        Samples colours = new Samples(
                new Layout(indices.layout().width(), indices.layout().height(), channels, 8));
        byte[] bytes = colours.bytes();
        for (int i = 0; i < indices.count(); i++) {
            int rgba = Integer.rotateLeft(palette[indices.get(i)], 8);
            for (int c = 0; c < channels; c++) {
                bytes[i * channels + c] = (byte) (rgba >>> (24 - 8 * c));
            }
        }
        return colours;
    }
}
