package org.intarsia.fill;

import org.intarsia.picture.Samples;

/** Keeps false values out of label maps and palette pictures: an estimate becomes the most like of the pixels around. */
public final class LabelSnap {
    private static final int DIRECTIONS = 16;

    /** A picture is made of flat areas if this share of its pixels equal those to the left and above. */
    private static final double FLAT_SHARE = 0.85;

    private final FillCanvas canvas;
    private final NearestKnown nearest;
    private final float[] cosines = new float[DIRECTIONS];
    private final float[] sines = new float[DIRECTIONS];

    LabelSnap(FillCanvas canvas, NearestKnown nearest) {
        this.canvas = canvas;
        this.nearest = nearest;
        for (int i = 0; i < DIRECTIONS; i++) {
            cosines[i] = (float) StrictMath.cos(2 * Math.PI * i / DIRECTIONS);
            sines[i] = (float) StrictMath.sin(2 * Math.PI * i / DIRECTIONS);
        }
    }

    /** Whether the known pixels form flat areas, as those of masks and drawings do. */
    public static boolean suits(Samples samples, boolean[] known) {
        int width = samples.layout().width();
        int channels = samples.layout().channels();
        int seen = 0;
        int flat = 0;
        for (int i = width + 1; i < known.length; i++) {
            if (known[i] && known[i - 1] && known[i - width]) {
                boolean same = true;
                for (int at = i * channels; same && at < (i + 1) * channels; at++) {
                    int sample = samples.get(at);
                    same = sample == samples.get(at - channels) && sample == samples.get(at - width * channels);
                }
                seen++;
                flat += same ? 1 : 0;
            }
        }
        return flat > FLAT_SHARE * seen;
    }

    /** The known pixel, of those that surround a wanted one, that is most like its estimate. */
    int source(float[][] estimate, int pixel) {
        int x = pixel % canvas.width();
        int y = pixel / canvas.width();
        float radius = 2 * nearest.distance(pixel) + 2;
        int best = nearest.source(pixel);
        float least = difference(estimate, pixel, best);
        for (int i = 0; i < DIRECTIONS; i++) {
            int candidate = nearest.source(x + radius * cosines[i], y + radius * sines[i]);
            float difference = difference(estimate, pixel, candidate);
            if (difference < least) {
                least = difference;
                best = candidate;
            }
        }
        return best;
    }

    private float difference(float[][] estimate, int pixel, int candidate) {
        float sum = 0;
        for (int c = 0; c < estimate.length; c++) {
            float difference = estimate[c][pixel] - canvas.planes()[c][candidate];
            sum += difference * difference;
        }
        return sum;
    }
}
