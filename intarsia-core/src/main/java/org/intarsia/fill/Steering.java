package org.intarsia.fill;

import org.intarsia.picture.Area;

/** Finds which way the edges run at a block, from the structure tensor of a draft. */
final class Steering {
    private static final int SIDE = 28;
    private static final float SPREAD = 6;

    /** An edge counts half if its tangent misses the block by the square root of this many pixels. */
    private static final float MISS = 10;

    /** The share of the gradients' energy that is taken to have no direction, which bounds the stretch. */
    private static final double ISOTROPY = 0.01;

    private static final double STRETCH_POWER = 0.4;
    private static final float FAINT = 1e-3f;

    private final FillCanvas draft;
    private final float[] xx;
    private final float[] xy;
    private final float[] yy;
    private final float[] bell = new float[SIDE];

    Steering(FillCanvas draft) {
        this.draft = draft;
        xx = new float[draft.pixels()];
        xy = new float[draft.pixels()];
        yy = new float[draft.pixels()];
        for (float[] plane : draft.planes()) {
            addGradients(plane);
        }
        for (int i = 0; i < SIDE; i++) {
            double offset = (i - (SIDE - 1) / 2.0) / SPREAD;
            bell[i] = (float) StrictMath.exp(-offset * offset / 2);
        }
    }

    Metric at(FillBlock block) {
        Area square = block.squareAround(SIDE);
        Area inside = square.intersect(draft.area());
        double sumXx = FAINT;
        double sumXy = 0;
        double sumYy = FAINT;
        for (int y = inside.y(); y < inside.bottom(); y++) {
            float dy = y - block.centreY();
            for (int x = inside.x(); x < inside.right(); x++) {
                int i = y * draft.width() + x;
                float dx = x - block.centreX();
                float energy = (xx[i] + yy[i] + FAINT) * MISS;
                float missed = xx[i] * dx * dx + 2 * xy[i] * dx * dy + yy[i] * dy * dy;
                float weight = bell[x - square.x()] * bell[y - square.y()] * energy / (energy + missed);
                sumXx += weight * xx[i];
                sumXy += weight * xy[i];
                sumYy += weight * yy[i];
            }
        }
        double coherence = StrictMath.hypot(sumXx - sumYy, 2 * sumXy) / (sumXx + sumYy);
        double ratio = (1 + coherence + 2 * ISOTROPY) / (1 - coherence + 2 * ISOTROPY);
        double angle = StrictMath.atan2(2 * sumXy, sumXx - sumYy) / 2;
        return new Metric((float) StrictMath.cos(angle), (float) StrictMath.sin(angle), (float)
                StrictMath.pow(ratio, STRETCH_POWER));
    }

    /** Scharr's derivative, which errs least in direction. */
    private void addGradients(float[] plane) {
        int width = draft.width();
        for (int y = 1; y < draft.height() - 1; y++) {
            for (int i = y * width + 1; i < (y + 1) * width - 1; i++) {
                if (draft.known()[i] || draft.wanted()[i]) {
                    float falling = plane[i + width + 1] - plane[i - width - 1];
                    float rising = plane[i - width + 1] - plane[i + width - 1];
                    float dx = (10 * (plane[i + 1] - plane[i - 1]) + 3 * (falling + rising)) / 32;
                    float dy = (10 * (plane[i + width] - plane[i - width]) + 3 * (falling - rising)) / 32;
                    xx[i] += dx * dx;
                    xy[i] += dx * dy;
                    yy[i] += dy * dy;
                }
            }
        }
    }
}
