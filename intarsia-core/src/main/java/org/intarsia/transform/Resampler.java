package org.intarsia.transform;

import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** Shrinks a picture by a whole factor, and enlarges it again. A small pixel lies at the centre of those it stands for. */
public final class Resampler {
    private static final int TAPS = 4;

    private Resampler() {}

    public static Layout shrunk(Layout layout, int factor) {
        return layout.withSize((layout.width() - 1) / factor + 1, (layout.height() - 1) / factor + 1);
    }

    /** The mean of each square. */
    public static Planes shrink(Planes picture, int factor) {
        Planes small = new Planes(shrunk(picture.layout(), factor));
        for (int c = 0; c < picture.channels(); c++) {
            int[] plane = picture.plane(c);
            for (int i = 0; i < small.layout().pixels(); i++) {
                int left = i % small.width() * factor;
                int top = i / small.width() * factor;
                int width = Math.min(factor, picture.width() - left);
                int height = Math.min(factor, picture.height() - top);
                long sum = 0;
                for (int y = top; y < top + height; y++) {
                    for (int x = left; x < left + width; x++) {
                        sum += plane[y * picture.width() + x];
                    }
                }
                int count = width * height;
                small.plane(c)[i] = (int) ((sum + count / 2) / count);
            }
        }
        return small;
    }

    /** Catmull-Rom interpolation, down and then across, with the edge pixels repeated. */
    public static Planes enlarge(Planes small, int factor, Layout layout) {
        Planes picture = new Planes(layout);
        float[] weights = weights(factor);
        float[] row = new float[small.width() + TAPS];
        for (int c = 0; c < small.channels(); c++) {
            for (int y = 0; y < layout.height(); y++) {
                interpolateRow(small, c, y + factor / 2, factor, weights, row);
                interpolateAcross(row, factor, weights, picture, c, y);
            }
        }
        return picture;
    }

    private static void interpolateAcross(
            float[] row, int factor, float[] weights, Planes picture, int channel, int y) {
        int[] plane = picture.plane(channel);
        int most = picture.layout().maxValue();
        int column = 0;
        int phase = factor / 2 * TAPS;
        for (int i = y * picture.width(); i < (y + 1) * picture.width(); i++) {
            float sum = 0.5f
                    + weights[phase] * row[column]
                    + weights[phase + 1] * row[column + 1]
                    + weights[phase + 2] * row[column + 2]
                    + weights[phase + 3] * row[column + 3];
            plane[i] = Math.max(0, Math.min(most, (int) sum));
            phase += TAPS;
            if (phase == weights.length) {
                phase = 0;
                column++;
            }
        }
    }

    /** Fills a row that has two repeated pixels at each end. */
    private static void interpolateRow(
            Planes small, int channel, int position, int factor, float[] weights, float[] row) {
        for (int x = 0; x < row.length; x++) {
            int column = Math.max(0, Math.min(small.width() - 1, x - 2));
            row[x] = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                int y = Math.max(0, Math.min(small.height() - 1, position / factor + tap - 2));
                row[x] += weights[position % factor * TAPS + tap] * small.plane(channel)[y * small.width() + column];
            }
        }
    }

    /** The four weights for a point {@code t} of the way from the second sample to the third. */
    public static float[] cubic(float t) {
        float u = 1 - t;
        return new float[] {-t * u * u / 2, u + t * u * (1 - 1.5f * t), t + t * u * (1 - 1.5f * u), -t * t * u / 2};
    }

    private static float[] weights(int factor) {
        float[] weights = new float[factor * TAPS];
        for (int phase = 0; phase < factor; phase++) {
            System.arraycopy(cubic((phase + 0.5f) / factor), 0, weights, phase * TAPS, TAPS);
        }
        return weights;
    }
}
