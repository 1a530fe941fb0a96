package org.intarsia.fill;

import java.util.Arrays;
import org.intarsia.picture.Area;

/** Finds the nearby places whose brightness looks most like a block and its surroundings. */
final class PatchSearch {
    /** The side of the square that is compared. */
    static final int SIDE = 12;

    static final int MAX_MATCHES = 16;

    /** The share of a squared difference in mean brightness that is forgiven. */
    static final float FORGIVEN = 0.8f;

    private static final int REACH = 18;
    private static final int STRIDE = 2 * REACH + SIDE;
    private static final float SPREAD = 3;
    private static final float LEAST_WEIGHT = 0.04f;

    /** Keeps a perfect match from silencing all others. */
    private static final float NOISE = 0.5f;

    /** The share by which a match counts as worse for each pixel of distance. */
    private static final float DISTANCE_PENALTY = 0.05f;

    private final FillCanvas canvas;
    private final float[] surroundings = new float[STRIDE * STRIDE + SIDE];
    private final float[] shifted = new float[STRIDE * (2 * REACH + 1)];
    private final float[] squares = new float[shifted.length];
    private final float[] sums = new float[shifted.length];
    private final float[] bell = new float[SIDE];

    /** The compared pixels, and their weights, which sum to one. */
    final int[] pixels = new int[SIDE * SIDE];

    final float[] weights = new float[SIDE * SIDE];
    int size;

    /** The matches, best first, as offsets of the pixel index, and their mean squared errors. */
    final int[] offsets = new int[MAX_MATCHES];

    final float[] errors = new float[MAX_MATCHES];
    int matches;

    PatchSearch(FillCanvas canvas) {
        this.canvas = canvas;
        for (int i = 0; i < SIDE; i++) {
            double offset = (i - (SIDE - 1) / 2.0) / SPREAD;
            bell[i] = (float) StrictMath.exp(-offset * offset / 2);
        }
    }

    void find(FillBlock block, float[] brightness, float[] trust) {
        Area square = block.squareAround(SIDE);
        Area patch = square.intersect(canvas.area());
        Area searched = patch.grown(REACH).intersect(canvas.area());
        weigh(square, patch, trust);
        compare(patch, searched, brightness);
        matches = 0;
        for (int y = 0; y <= searched.height() - patch.height(); y++) {
            for (int x = 0; x <= searched.width() - patch.width(); x++) {
                int dx = searched.x() + x - patch.x();
                int dy = searched.y() + y - patch.y();
                float mean = sums[y * STRIDE + x];
                float error = (squares[y * STRIDE + x] - FORGIVEN * mean * mean + NOISE)
                        * (1 + DISTANCE_PENALTY * (float) Math.sqrt(dx * dx + dy * dy));
                boolean better = matches < MAX_MATCHES || error < errors[MAX_MATCHES - 1];
                if (better && isEvidence(block.area().moved(dx, dy)) && (dx != 0 || dy != 0)) {
                    insert(dy * canvas.width() + dx, error);
                }
            }
        }
    }

    private void weigh(Area square, Area patch, float[] trust) {
        size = 0;
        float total = 0;
        for (int y = patch.y(); y < patch.bottom(); y++) {
            for (int x = patch.x(); x < patch.right(); x++) {
                float weight = bell[x - square.x()] * bell[y - square.y()] * trust[y * canvas.width() + x];
                if (weight >= LEAST_WEIGHT) {
                    pixels[size] = y * canvas.width() + x;
                    weights[size++] = weight;
                    total += weight;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            weights[i] /= total;
        }
    }

    /** Compares one pixel with all places at once, in a loop that has one index and is vectorised. */
    private void compare(Area patch, Area searched, float[] brightness) {
        for (int y = 0; y < searched.height(); y++) {
            int from = (searched.y() + y) * canvas.width() + searched.x();
            System.arraycopy(brightness, from, surroundings, y * STRIDE, searched.width());
        }
        Arrays.fill(squares, 0);
        Arrays.fill(sums, 0);
        for (int i = 0; i < size; i++) {
            int from = (pixels[i] / canvas.width() - patch.y()) * STRIDE + pixels[i] % canvas.width() - patch.x();
            System.arraycopy(surroundings, from, shifted, 0, shifted.length);
            accumulate(shifted, brightness[pixels[i]], weights[i], squares, sums);
        }
    }

    private static void accumulate(float[] others, float own, float weight, float[] squares, float[] sums) {
        for (int i = 0; i < others.length; i++) {
            float difference = others[i] - own;
            squares[i] += weight * difference * difference;
            sums[i] += weight * difference;
        }
    }

    /** A place counts if it holds a known pixel, and none that is foreign. */
    private boolean isEvidence(Area place) {
        boolean anyKnown = false;
        for (int y = place.y(); y < place.bottom(); y++) {
            for (int i = y * canvas.width() + place.x(); i < y * canvas.width() + place.right(); i++) {
                if (!canvas.known()[i] && !canvas.wanted()[i]) {
                    return false;
                }
                anyKnown |= canvas.known()[i];
            }
        }
        return anyKnown;
    }

    private void insert(int offset, float error) {
        matches = Math.min(MAX_MATCHES, matches + 1);
        int at = matches - 1;
        for (; at > 0 && errors[at - 1] > error; at--) {
            errors[at] = errors[at - 1];
            offsets[at] = offsets[at - 1];
        }
        errors[at] = error;
        offsets[at] = offset;
    }
}
