package org.intarsia.coder.screen;

/** The colours that the current pixel is known not to have. */
final class Exclusions {
    static final int MOST = ColourCandidates.SOURCES + 1;

    private final long[] colours = new long[MOST];
    private int count;

    void clear() {
        count = 0;
    }

    void add(long colour) {
        colours[count++] = colour;
    }

    int count() {
        return count;
    }

    long colour(int index) {
        return colours[index];
    }

    boolean contains(long colour) {
        for (int i = 0; i < count; i++) {
            if (colours[i] == colour) {
                return true;
            }
        }
        return false;
    }
}
