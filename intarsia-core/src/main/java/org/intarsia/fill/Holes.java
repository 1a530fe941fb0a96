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
        return new Holes(wanted, others(wanted), objects);
    }

    /** Holes that are all the pixels that are not known. */
    public static Holes outside(boolean[] known, int @Nullable [] objects) {
        return new Holes(others(known), known, objects);
    }

    /** Holes that are the pixels within a distance of those received, with all the others known. */
    public static Holes band(int width, boolean[] received, int distance, int @Nullable [] objects) {
        boolean[] wanted = new boolean[received.length];
        if (count(received) > 0) {
            NearestKnown nearest = new NearestKnown(width, received);
            for (int i = 0; i < wanted.length; i++) {
                wanted[i] = !received[i] && nearest.distance(i) <= distance;
            }
        }
        return of(wanted, objects);
    }

    public static int count(boolean[] flags) {
        int count = 0;
        for (boolean flag : flags) {
            count += flag ? 1 : 0;
        }
        return count;
    }

    static boolean[] others(boolean[] flags) {
        boolean[] others = new boolean[flags.length];
        for (int i = 0; i < others.length; i++) {
            others[i] = !flags[i];
        }
        return others;
    }
}
