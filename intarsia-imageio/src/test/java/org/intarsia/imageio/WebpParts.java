package org.intarsia.imageio;

import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.PngParts.ints;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;

/** Builds WebP files from the container's and the lossless bitstream's specifications. */
final class WebpParts {
    /** Four by four pixels of mid grey, as the lossy bitstream. */
    static final byte[] LOSSY_GREY = HexFormat.of().parseHex("5001009d012a0400040002003425a40004740000e4400000");

    private WebpParts() {}

    static byte[] webp(byte[]... chunks) {
        return riff("RIFF", join(text("WEBP"), join(chunks)));
    }

    static byte[] riff(String name, byte[] body) {
        return join(text(name), ints(Integer.reverseBytes(body.length)), body, new byte[body.length % 2]);
    }

    static byte[] extended(int flags, int width, int height) {
        return riff("VP8X", join(bytes(flags, 0, 0, 0), triple(width - 1), triple(height - 1)));
    }

    static byte[] triple(int value) {
        return bytes(value, value >> 8, value >> 16);
    }

    /** One colour: each of the five prefix codes has a single symbol, so pixels take no bits. */
    static byte[] flat(int width, int height, int argb) {
        BitSet bits = new BitSet();
        int at = put(bits, 0, 0x2F, 8);
        at = put(bits, at, (width - 1) | ((height - 1) << 14) | (1 << 28), 32) + 3;
        for (int symbol : new int[] {argb >> 8, argb >> 16, argb, argb >> 24, 0}) {
            at = put(bits, at, 0b101 | ((symbol & 0xFF) << 3), 11);
        }
        return riff("VP8L", Arrays.copyOf(bits.toByteArray(), (at + 7) / 8));
    }

    private static int put(BitSet bits, int at, int value, int count) {
        for (int i = 0; i < count; i++) {
            bits.set(at + i, ((value >> i) & 1) != 0);
        }
        return at + count;
    }
}
