package org.intarsia.smooth;

import org.intarsia.surface.Terms;

/** All that is sent about one region's surface. One instance is reused. */
final class RegionCode {
    /** How much finer than the tile's the region's quantiser is. */
    int shift;

    /** Which of the {@link Predictions} the surface starts from. */
    int prediction;

    final int[] orders;

    /** For each channel and sentinel point, the steps by which the surface misses what is known before that point. */
    final int[][] values;

    RegionCode(int channels) {
        orders = new int[channels];
        values = new int[channels][Terms.COUNT];
    }
}
