package org.intarsia.encode.quality;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.transform.BlockTransform;
import org.intarsia.transform.Wave;

/** The cosine spectra, in YCbCr on a scale of 255, of a sample of a picture's 16x16 blocks. */
final class SampledSpectra {
    static final int SIDE = 16;

    private static final int MOST_BLOCKS = 320;
    private static final int MID_GREY = 128;

    private static final float[][] TO_YCBCR = {
        {0.299f, 0.587f, 0.114f}, {-0.169f, -0.331f, 0.5f}, {0.5f, -0.419f, -0.081f}
    };

    /** What a unit of squared error in Y, Cb and Cr adds to the mean over R, G and B. */
    private static final double[] ERROR_WEIGHTS = {1, 1.086, 0.825};

    private final List<List<float[]>> spectra = new ArrayList<>();
    private final BlockTransform transform = new BlockTransform();
    private final int planes;
    private int pixels;

    /** A sample's value on the scale of 255 is its distance from {@code origin} in units. */
    SampledSpectra(Samples samples, int noData, int origin, double unit) {
        Layout layout = samples.layout();
        planes = layout.colourChannels();
        for (int plane = 0; plane < planes; plane++) {
            spectra.add(new ArrayList<>());
        }
        for (Area area : Patches.areas(layout, SIDE, MOST_BLOCKS)) {
            float[][] channels = new float[planes][];
            for (int c = 0; c < planes; c++) {
                channels[c] = read(samples, area.x(), area.y(), c, noData, origin, unit);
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
                block[filled++] = (float) ((value - origin) / unit - MID_GREY);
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

    int planes() {
        return planes;
    }

    /** The pixels in the sample. */
    int pixels() {
        return pixels;
    }

    /** Spectra of 8x8 for luma, and of 16x16 for chroma, whose low quarter survives subsampling. */
    List<float[]> of(int plane) {
        return spectra.get(plane);
    }

    static double errorWeight(int plane) {
        return ERROR_WEIGHTS[plane];
    }
}
