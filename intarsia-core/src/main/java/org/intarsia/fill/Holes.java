package org.intarsia.fill;

import org.jspecify.annotations.Nullable;

/**
 * Which pixels to fill, and which to go by. All arrays are row-major.
 *
 * @param known the pixels that are evidence; one may be neither known nor wanted
 * @param objects a label for each pixel, if a hole is to be filled from its own object alone
 */
public record Holes(boolean[] wanted, boolean[] known, int @Nullable [] objects) {
    /** Holes around which every other pixel is known. */
    public static Holes of(boolean[] wanted, int @Nullable [] objects) {
        boolean[] known = new boolean[wanted.length];
        for (int i = 0; i < known.length; i++) {
            known[i] = !wanted[i];
        }
        return new Holes(wanted, known, objects);
    }

    public static int count(boolean[] flags) {
        int count = 0;
        for (boolean flag : flags) {
            count += flag ? 1 : 0;
        }
        return count;
    }
}
