package org.intarsia.metadata;

import java.util.Arrays;

/** Finds the previews that makers keep in layouts of their own, by the one thing they share: they are JPEG files. */
public final class EmbeddedJpegs {
    private static final int MARK = 0xFF;
    private static final int FIRST_SEGMENT = 0xC0;
    private static final int START = 0xD8;
    private static final int END = 0xD9;
    private static final int SCAN = 0xDA;

    /** More than any preview has before its scan; it keeps the search linear. */
    private static final int MAX_SEGMENTS = 64;

    private EmbeddedJpegs() {}

    /** Overwrites each with zeros, and returns whether there was any. */
    public static boolean erase(byte[] block) {
        boolean found = false;
        for (int at = 0; at < block.length; at++) {
            int scan = markerAt(block, at) == START ? scanAfter(block, at + 2) : -1;
            if (scan >= 0) {
                int end = scan;
                while (end < block.length && markerAt(block, end) != END) {
                    end++;
                }
                Arrays.fill(block, at, Math.min(block.length, end + 2), (byte) 0);
                found = true;
            }
        }
        return found;
    }

    private static int scanAfter(byte[] block, int start) {
        int at = start;
        for (int i = 0; i < MAX_SEGMENTS && at < block.length - 3 && markerAt(block, at) >= FIRST_SEGMENT; i++) {
            if (markerAt(block, at) == SCAN) {
                return i > 0 ? at : -1;
            }
            at += 2 + (((block[at + 2] & 0xFF) << Byte.SIZE) | (block[at + 3] & 0xFF));
        }
        return -1;
    }

    private static int markerAt(byte[] block, int at) {
        return at < block.length - 1 && block[at] == (byte) MARK ? block[at + 1] & 0xFF : -1;
    }
}
