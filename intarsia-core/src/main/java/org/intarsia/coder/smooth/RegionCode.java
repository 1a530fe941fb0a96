package org.intarsia.coder.smooth;

import org.intarsia.surface.Terms;

/** All that is sent about one region's surface. One instance is reused. */
public final class RegionCode {
    /** How much finer than the tile's the region's quantiser is. */
    public int shift;

    /** Which of the {@link SurfacePredictions} the surface starts from. */
    public int prediction;

    public final int[] orders;

    /** For each channel and sentinel point, the steps by which the surface misses what is known before that point. */
    public final int[][] values;

    public RegionCode(int channels) {
        orders = new int[channels];
        values = new int[channels][Terms.COUNT];
    }
}
