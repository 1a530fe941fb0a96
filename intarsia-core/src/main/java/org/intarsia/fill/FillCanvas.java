package org.intarsia.fill;

import java.util.Arrays;
import org.intarsia.picture.Area;

/**
 * What an estimator works on. A pixel that is neither known nor wanted is no evidence and needs no value: it lies in
 * another object, or is left to another estimator.
 *
 * @param planes values that span about 0 to 255, brightness first; unknown pixels hold the best guess so far
 */
record FillCanvas(int width, int height, float[][] planes, boolean[] known, boolean[] wanted) {
    int channels() {
        return planes.length;
    }

    int pixels() {
        return known.length;
    }

    Area area() {
        return new Area(0, 0, width, height);
    }

    float[][] copyOfPlanes() {
        return Arrays.stream(planes).map(float[]::clone).toArray(float[][]::new);
    }

    FillCanvas withPlanes(float[][] other) {
        return new FillCanvas(width, height, other, known, wanted);
    }

    /** A copy of a part. */
    FillCanvas crop(Area part) {
        int size = part.width() * part.height();
        FillCanvas copy = new FillCanvas(
                part.width(), part.height(), new float[channels()][size], new boolean[size], new boolean[size]);
        for (int y = 0; y < part.height(); y++) {
            int from = (part.y() + y) * width + part.x();
            int to = y * part.width();
            System.arraycopy(known, from, copy.known, to, part.width());
            System.arraycopy(wanted, from, copy.wanted, to, part.width());
            for (int c = 0; c < channels(); c++) {
                System.arraycopy(planes[c], from, copy.planes[c], to, part.width());
            }
        }
        return copy;
    }

    /** Moves each wanted pixel this share of the way to another estimate. */
    void blend(float[][] other, float share) {
        for (int c = 0; c < channels(); c++) {
            for (int i = 0; i < wanted.length; i++) {
                planes[c][i] += wanted[i] ? share * (other[c][i] - planes[c][i]) : 0;
            }
        }
    }
}
