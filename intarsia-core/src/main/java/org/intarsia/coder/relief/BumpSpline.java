package org.intarsia.coder.relief;

import java.util.stream.IntStream;

/**
 * A bump's section along one axis: a quadratic B-spline, made by refining a single pixel {@code level} times. Bumps
 * stand at every half of the spline's knot spacing, and place -3 is the first that can be centred in the tile.
 */
public record BumpSpline(int level, float[] weights) {
    public static final int FINEST = 2;
    public static final int COARSEST = 8;
    public static final int FIRST_PLACE = -3;

    private static final BumpSpline[] ALL =
            IntStream.rangeClosed(0, COARSEST).mapToObj(BumpSpline::refine).toArray(BumpSpline[]::new);

    static BumpSpline of(int level) {
        return ALL[level];
    }

    private static BumpSpline refine(int level) {
        float[] weights = {1};
        for (int done = 0; done < level; done++) {
            float[] finer = new float[2 * weights.length + 2];
            for (int i = 0; i < weights.length; i++) {
                finer[2 * i] += 0.25f * weights[i];
                finer[2 * i + 1] += 0.75f * weights[i];
                finer[2 * i + 2] += 0.75f * weights[i];
                finer[2 * i + 3] += 0.25f * weights[i];
            }
            weights = finer;
        }
        return new BumpSpline(level, weights);
    }

    /** The first pixel under the bump at a place. */
    int start(int place) {
        return place * (1 << (level - 1));
    }

    /** The pixel of a side of this length that is nearest to the bump's top. */
    int centre(int place, int length) {
        return Math.max(0, Math.min(length - 1, start(place) + weights.length / 2));
    }

    /** How many places there are along a side. */
    public int places(int length) {
        return ((length - 1) >> (level - 1)) + 2;
    }
}
