package org.intarsia.packet.search;

import org.intarsia.packet.Atlas;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.transform.dictionary.DictionaryTransform;
import org.intarsia.transform.dictionary.Family;

/** The bytes that each pixel is expected to take: first a guess from cosine transforms, then what pieces did take. */
final class CostMap {
    private static final int SIDE = 8;
    private static final double BITS_PER_BLOCK = 0.2;
    private static final double BITS_PER_COEFFICIENT = 4;

    private final float[] costs;

    /** Guesses for a coder that drops the coefficients below a threshold. */
    CostMap(Samples picture, double threshold, int codedPlanes) {
        Layout layout = picture.layout();
        costs = new float[layout.pixels()];
        DictionaryTransform transform = new DictionaryTransform(Family.COSINE, SIDE, SIDE);
        double[] block = new double[SIDE * SIDE];
        for (int top = 0; top < layout.height(); top += SIDE) {
            Interruption.check();
            for (int left = 0; left < layout.width(); left += SIDE) {
                readBrightness(picture, left, top, block);
                transform.forward(block);
                float cost = (float) (codedPlanes * bits(block, threshold) / Byte.SIZE / block.length);
                for (int y = top; y < Math.min(top + SIDE, layout.height()); y++) {
                    for (int x = left; x < Math.min(left + SIDE, layout.width()); x++) {
                        costs[y * layout.width() + x] = cost;
                    }
                }
            }
        }
    }

    float[] costs() {
        return costs;
    }

    double total() {
        double total = 0;
        for (float cost : costs) {
            total += cost;
        }
        return total;
    }

    void scale(double factor) {
        for (int i = 0; i < costs.length; i++) {
            costs[i] *= (float) factor;
        }
    }

    /** Scales a piece's costs to add up to what it took. */
    void calibrate(Atlas atlas, int bytes) {
        double expected = 0;
        for (int pixel : atlas.sources()) {
            expected += pixel == Atlas.UNUSED ? 0 : costs[pixel];
        }
        for (int pixel : atlas.sources()) {
            if (pixel != Atlas.UNUSED) {
                costs[pixel] *= (float) (bytes / expected);
            }
        }
    }

    private static void readBrightness(Samples picture, int left, int top, double[] block) {
        Layout layout = picture.layout();
        for (int i = 0; i < block.length; i++) {
            int y = Math.min(top + i / SIDE, layout.height() - 1);
            int pixel = y * layout.width() + Math.min(left + i % SIDE, layout.width() - 1);
            double sum = 0;
            for (int c = 0; c < layout.channels(); c++) {
                sum += picture.get(pixel * layout.channels() + c);
            }
            block[i] = sum / Math.sqrt(layout.channels());
        }
    }

    private static double bits(double[] coefficients, double threshold) {
        double bits = BITS_PER_BLOCK;
        for (int k = 1; k < coefficients.length; k++) {
            double level = Math.abs(coefficients[k]) / threshold;
            bits += level < 1 ? 0 : BITS_PER_COEFFICIENT + Math.getExponent(level);
        }
        return bits;
    }
}
