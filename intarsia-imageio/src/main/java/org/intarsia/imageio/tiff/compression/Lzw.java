package org.intarsia.imageio.tiff.compression;

import java.io.IOException;

/**
 * LZW as in TIFF 6.0, section 13: high bit first, with codes that widen one entry early. Files from before that
 * revision have the low bit first and widen on time; their first code, which clears the table, tells them apart.
 */
final class Lzw extends Expander {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_FREE = 258;
    private static final int MIN_WIDTH = 9;
    private static final int MAX_WIDTH = 12;
    private static final int ENTRIES = 1 << MAX_WIDTH;
    private static final int NONE = -1;

    private final SegmentBytes stored;
    private final boolean oldStyle;
    private final short[] prefixes = new short[ENTRIES];
    private final short[] lengths = new short[ENTRIES];
    private final byte[] suffixes = new byte[ENTRIES];
    private int free = FIRST_FREE;
    private int width = MIN_WIDTH;
    private int previous = NONE;
    private int window;
    private int held;

    Lzw(SegmentBytes stored) {
        super(ENTRIES);
        this.stored = stored;
        oldStyle = stored.peek(0) == 0 && (stored.peek(1) & 1) != 0;
        for (int i = 0; i < CLEAR; i++) {
            suffixes[i] = (byte) i;
            lengths[i] = 1;
        }
    }

    @Override
    int expand() throws IOException {
        int code = nextCode();
        if (code == END) {
            return -1;
        }
        if (code == CLEAR) {
            free = FIRST_FREE;
            width = MIN_WIDTH;
            previous = NONE;
            return 0;
        }
        if (code > free || (code == free && previous == NONE)) {
            throw Compression.LZW.damaged();
        }
        int length;
        if (code == free) {
            // The entry that is being defined: the string before, which is still in place, and its own first byte.
            length = lengths[previous] + 1;
            string[length - 1] = string[0];
        } else {
            length = lengths[code];
            for (int i = length - 1, entry = code; i >= 0; i--, entry = prefixes[entry]) {
                string[i] = suffixes[entry];
            }
        }
        if (previous != NONE && free < ENTRIES) {
            define(string[0]);
        }
        previous = code;
        return length;
    }

    private void define(byte suffix) {
        prefixes[free] = (short) previous;
        lengths[free] = (short) (lengths[previous] + 1);
        suffixes[free++] = suffix;
        if (width < MAX_WIDTH && free + (oldStyle ? 0 : 1) == 1 << width) {
            width++;
        }
    }

    private int nextCode() {
        for (; held < width; held += Byte.SIZE) {
            int next = stored.read();
            if (next < 0) {
                return END;
            }
            window = oldStyle ? window | (next << held) : (window << Byte.SIZE) | next;
        }
        held -= width;
        int code = (oldStyle ? window : window >>> held) & ((1 << width) - 1);
        if (oldStyle) {
            window >>>= width;
        }
        return code;
    }
}
