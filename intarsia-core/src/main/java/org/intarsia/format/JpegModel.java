package org.intarsia.format;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.transform.BlockTransform;
import org.intarsia.transform.Wave;

/** Predicts, from a sample of a picture's 16x16 blocks, the error of JPEG and of our own transform coder, on a scale of 255. */
final class JpegModel {
    private static final int SIDE = 16;
    private static final int MOST_BLOCKS = 320;

    /** The example tables of ITU-T T.81, annex K. Chroma steps beyond the first four rows and columns are 99. */
    private static final int[] LUMA_STEPS = {
        16, 11, 10, 16, 24, 40, 51, 61, 12, 12, 14, 19, 26, 58, 60, 55, 14, 13, 16, 24, 40, 57, 69, 56, 14, 17, 22, 29,
                51, 87, 80, 62,
        18, 22, 37, 56, 68, 109, 103, 77, 24, 35, 55, 64, 81, 104, 113, 92, 49, 64, 78, 87, 103, 121, 120, 101, 72, 92,
                95, 98, 112, 100, 103, 99
    };

    private static final int[] CHROMA_STEPS = {17, 18, 24, 47, 18, 21, 26, 66, 24, 26, 56, 99, 47, 66, 99, 99};

    private static final float[][] TO_YCBCR = {
        {0.299f, 0.587f, 0.114f}, {-0.169f, -0.331f, 0.5f}, {0.5f, -0.419f, -0.081f}
    };

    /** What a unit of squared error in Y, Cb and Cr adds to the mean over R, G and B. */
    private static final double[] ERROR_WEIGHTS = {1, 1.086, 0.825};

    /** The error of rounding to 8-bit YCbCr and back. */
    private static final double COLOUR_ROUNDING = 0.3;

    /** Our coder drops a coefficient whose square is below so many lambdas, and leaves so many in the others. */
    private static final double DEAD_ZONE = 2.5;

    private static final double CODED_ERROR = 0.7;

    /** For each plane, spectra: 8x8 ones of luma, and 16x16 ones of chroma, whose low quarter survives subsampling. */
    private final List<List<float[]>> spectra = new ArrayList<>();

    private final BlockTransform transform = new BlockTransform();
    private final int planes;
    private int pixels;

    /** A sample's value on the scale of 255 is its distance from {@code origin} in units. */
    JpegModel(Samples samples, int noData, int origin, double unit) {
        Layout layout = samples.layout();
        planes = layout.colourChannels();
        for (int plane = 0; plane < planes; plane++) {
            spectra.add(new ArrayList<>());
        }
        int columns = (layout.width() - 1) / SIDE + 1;
        long blocks = (long) columns * ((layout.height() - 1) / SIDE + 1);
        int taken = (int) Math.min(blocks, MOST_BLOCKS);
        for (int n = 0; n < taken; n++) {
            // The jitter keeps the sample from lining up in columns.
            int block = (int) ((n * blocks + n * 7919L % taken * (blocks - taken) / taken) / taken);
            float[][] channels = new float[planes][];
            for (int c = 0; c < planes; c++) {
                channels[c] = read(samples, block % columns * SIDE, block / columns * SIDE, c, noData, origin, unit);
            }
            add(channels);
        }
    }

    /** Missing samples take the value before them, so that holes do not count as edges. */
    private static float[] read(Samples samples, int left, int top, int channel, int noData, int origin, double unit) {
        Layout layout = samples.layout();
        float[] block = new float[SIDE * SIDE];
        int filled = 0;
        for (int i = 0; i < block.length; i++) {
            int pixel = Math.min(top + i / SIDE, layout.height() - 1) * layout.width()
                    + Math.min(left + i % SIDE, layout.width() - 1);
            int value = samples.get(pixel * layout.channels() + channel);
            while (value != noData && filled <= i) {
                block[filled++] = (float) ((value - origin) / unit - 128);
            }
        }
        for (; filled > 0 && filled < block.length; filled++) {
            block[filled] = block[filled - 1];
        }
        return block;
    }

    private void add(float[][] channels) {
        pixels += SIDE * SIDE;
        for (int plane = 0; plane < planes; plane++) {
            int side = plane == 0 ? SIDE / 2 : SIDE;
            for (int top = 0; top < SIDE; top += side) {
                for (int left = 0; left < SIDE; left += side) {
                    float[] block = new float[side * side];
                    for (int i = 0; i < block.length; i++) {
                        for (int c = 0; c < planes; c++) {
                            block[i] += (planes == 1 ? 1 : TO_YCBCR[plane][c])
                                    * channels[c][(top + i / side) * SIDE + left + i % side];
                        }
                    }
                    transform.forward(Wave.COSINE, Wave.COSINE, side, side, side, block, block);
                    spectra.get(plane).add(block);
                }
            }
        }
    }

    /** The mean squared error of libjpeg's usual settings. Its steps are not rounded, so the error falls steadily. */
    double jpegError(double quality) {
        double scale = quality < 50 ? 50 / quality : 2 - quality / 50;
        // Encoders stop subsampling chroma at about 90; here that fades out, so as to leave no jump.
        double subsampled = Math.max(0, Math.min(1, (96 - quality) / 7));
        double sum = 0;
        for (int plane = 0; plane < planes; plane++) {
            double error = 0;
            for (float[] spectrum : spectra.get(plane)) {
                for (int i = 0; i < spectrum.length; i++) {
                    error += plane == 0
                            ? rounding(spectrum[i], step(LUMA_STEPS[i], scale))
                            : chromaError(spectrum[i], i, scale, subsampled);
                }
            }
            sum += ERROR_WEIGHTS[plane] * error;
        }
        return sum / pixels + (planes > 1 ? COLOUR_ROUNDING : 0) + 1e-3;
    }

    private static double chromaError(float coefficient, int index, double scale, double subsampled) {
        int x = index % SIDE;
        int y = index / SIDE;
        double halved = x < 8 && y < 8 ? rounding(coefficient, 2 * chromaStep(x, y, scale)) : coefficient * coefficient;
        return subsampled == 1
                ? halved
                : subsampled * halved + (1 - subsampled) * rounding(coefficient, chromaStep(x / 2, y / 2, scale));
    }

    private static double chromaStep(int x, int y, double scale) {
        return step(x < 4 && y < 4 ? CHROMA_STEPS[4 * y + x] : 99, scale);
    }

    /** JPEG's steps lie between 1 and 255; these limits are soft. */
    private static double step(int base, double scale) {
        double step = base * scale;
        return Math.sqrt(1 + step * step) / (1 + step / 2000);
    }

    /** The error of a uniform quantiser, averaged where it would otherwise oscillate with the step. */
    private static double rounding(float coefficient, double step) {
        double square = coefficient * coefficient;
        return square < step * step / 4 ? square : step * step / 12 + Math.max(0, step * step - square) * 0.035;
    }

    /** The price of a bit at which our coder should leave this mean squared error. */
    double lambdaFor(double error) {
        double low = 1e-3;
        double high = 1e6;
        for (int round = 0; round < 14; round++) {
            double middle = Math.sqrt(low * high);
            if (ownError(middle) < error) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double ownError(double lambda) {
        double sum = 0;
        for (int plane = 0; plane < planes; plane++) {
            // On orthonormal colour axes a coefficient's square is this many times larger.
            float gain = (float) (planes * ERROR_WEIGHTS[plane]);
            float deadZone = (float) (DEAD_ZONE * lambda);
            float coded = (float) (CODED_ERROR * lambda);
            for (float[] spectrum : spectra.get(plane)) {
                float error = 0;
                for (float coefficient : spectrum) {
                    float square = gain * coefficient * coefficient;
                    error += square < deadZone ? square : coded;
                }
                sum += error;
            }
        }
        return sum / pixels / planes;
    }
}
