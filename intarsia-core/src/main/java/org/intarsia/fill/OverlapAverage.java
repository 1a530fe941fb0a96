package org.intarsia.fill;

import org.intarsia.picture.Area;

/**
 * A fill under way. Each block's model also covers a margin around the block, and a pixel takes the mean of all the
 * models that covered it, the nearer blocks counting more.
 */
final class OverlapAverage {
    private static final int OVERLAP = 2;
    private static final float EVEN_WITHIN = 2;

    /** A block's model. */
    interface Model {
        void evaluate(int x, int y, float[] values);
    }

    private final FillCanvas canvas;
    private final float[][] planes;
    private final float[] votes;
    private final float[] trust;
    private final float[] values;
    private final float settledTrust;

    /** Takes how far a wanted pixel may be relied on, from 0 to 1, before and after its block has voted. */
    OverlapAverage(FillCanvas canvas, float draftTrust, float settledTrust) {
        this.canvas = canvas;
        this.settledTrust = settledTrust;
        planes = canvas.copyOfPlanes();
        values = new float[planes.length];
        votes = new float[canvas.pixels()];
        trust = new float[canvas.pixels()];
        for (int i = 0; i < trust.length; i++) {
            trust[i] = canvas.known()[i] ? 1 : canvas.wanted()[i] ? draftTrust : 0;
        }
    }

    float[][] planes() {
        return planes;
    }

    float[] trust() {
        return trust;
    }

    void cast(FillBlock block, Model model) {
        Area core = block.area();
        Area covered = core.grown(OVERLAP).intersect(canvas.area());
        for (int y = covered.y(); y < covered.bottom(); y++) {
            for (int x = covered.x(); x < covered.right(); x++) {
                int pixel = y * canvas.width() + x;
                if (canvas.wanted()[pixel]) {
                    model.evaluate(x, y, values);
                    vote(pixel, 1 / (EVEN_WITHIN * EVEN_WITHIN + block.squaredDistanceTo(x, y)));
                    if (core.contains(x, y)) {
                        trust[pixel] = settledTrust;
                    }
                }
            }
        }
    }

    private void vote(int pixel, float weight) {
        votes[pixel] += weight;
        float share = weight / votes[pixel];
        for (int c = 0; c < planes.length; c++) {
            planes[c][pixel] += share * (values[c] - planes[c][pixel]);
        }
    }
}
