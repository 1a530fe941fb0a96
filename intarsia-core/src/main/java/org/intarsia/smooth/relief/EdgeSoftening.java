package org.intarsia.smooth.relief;

import java.util.Arrays;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;

/**
 * Draws the pixels beside a contour towards those across it, by signalled weights. That restores an anti-aliased edge,
 * and hedges against a contour that was moved to save bits. A weight depends on the distance between two pixels, and
 * on their contrast, since faint contours are the least exact.
 */
final class EdgeSoftening {
    static final int RADIUS = 3;
    static final int RINGS = 4;
    static final int CONTRASTS = 4;
    static final int WEIGHTS = RINGS * CONTRASTS;

    /** The ring of each squared distance, or -1. */
    private static final int[] RING_OF = {-1, 0, 1, -1, 2, 2, -1, -1, 3, 3, 3};

    /** What one unit of a weight is worth in each ring. */
    private static final float[] UNITS = {1f / 32, 1f / 32, 1f / 64, 1f / 128};

    /** Contrasts are told apart at this share of the quantiser's step, and then wherever their square has grown by the ratio. */
    private static final double FAINTEST = 0.15;

    private static final double RATIO = 6;

    /** Receives how far each weight would pull one pixel, channel after channel. */
    interface Visitor {
        void visit(int pixel, float[][] pulls);
    }

    private EdgeSoftening() {}

    /** Writes the weights, or reads into them. */
    static void code(BitCoder coder, int[] weights) {
        IntegerModel model = new IntegerModel(1);
        for (int from = 0; from < WEIGHTS; from += RINGS) {
            boolean used = false;
            for (int i = from; i < from + RINGS; i++) {
                used |= weights[i] != 0;
            }
            if (coder.code(used ? 1 : 0, BitCoder.HALF) == 1) {
                for (int i = from; i < from + RINGS; i++) {
                    weights[i] = model.codeSigned(coder, 0, weights[i]);
                }
            }
        }
    }

    static float[][] apply(float[][] channels, Regions regions, double step, int[] weights) {
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            return channels;
        }
        float[][] softened = Arrays.stream(channels).map(float[]::clone).toArray(float[][]::new);
        visitEdges(channels, regions, step, (pixel, pulls) -> {
            for (int c = 0; c < pulls.length; c++) {
                for (int i = 0; i < WEIGHTS; i++) {
                    softened[c][pixel] += weights[i] * pulls[c][i];
                }
            }
        });
        return softened;
    }

    static void visitEdges(float[][] channels, Regions regions, double step, Visitor visitor) {
        boolean[] near = nearContours(regions);
        float[][] pulls = new float[channels.length][WEIGHTS];
        for (int y = 0; y < regions.height(); y++) {
            Interruption.check();
            for (int x = 0; x < regions.width(); x++) {
                if (near[y * regions.width() + x]) {
                    findPulls(channels, regions, FAINTEST * step, x, y, pulls);
                    visitor.visit(y * regions.width() + x, pulls);
                }
            }
        }
    }

    private static void findPulls(float[][] channels, Regions regions, double faintest, int x, int y, float[][] pulls) {
        int width = regions.width();
        int[] ids = regions.ids();
        int pixel = y * width + x;
        for (float[] pull : pulls) {
            Arrays.fill(pull, 0);
        }
        for (int dy = Math.max(-RADIUS, -y); dy <= Math.min(RADIUS, regions.height() - 1 - y); dy++) {
            for (int dx = Math.max(-RADIUS, -x); dx <= Math.min(RADIUS, width - 1 - x); dx++) {
                int other = pixel + dy * width + dx;
                int distance = dx * dx + dy * dy;
                if (ids[other] == ids[pixel] || distance >= RING_OF.length) {
                    continue;
                }
                float squares = 0;
                for (float[] channel : channels) {
                    squares += (channel[other] - channel[pixel]) * (channel[other] - channel[pixel]);
                }
                int contrast = 0;
                for (double bound = faintest * faintest; contrast < CONTRASTS - 1 && squares > bound; contrast++) {
                    bound *= RATIO;
                }
                int ring = RING_OF[distance];
                for (int c = 0; c < channels.length; c++) {
                    pulls[c][contrast * RINGS + ring] += UNITS[ring] * (channels[c][other] - channels[c][pixel]);
                }
            }
        }
    }

    /** Marks at least the pixels that have another region within the radius. */
    private static boolean[] nearContours(Regions regions) {
        int width = regions.width();
        int[] ids = regions.ids();
        boolean[] near = new boolean[ids.length];
        for (int y = 0; y < regions.height(); y++) {
            for (int x = 0, i = y * width; x < width; x++, i++) {
                if ((x > 0 && ids[i] != ids[i - 1]) || (y > 0 && ids[i] != ids[i - width])) {
                    for (int row = Math.max(0, y - RADIUS); row <= Math.min(regions.height() - 1, y + RADIUS); row++) {
                        Arrays.fill(
                                near,
                                row * width + Math.max(0, x - RADIUS),
                                row * width + Math.min(width, x + RADIUS + 1),
                                true);
                    }
                }
            }
        }
        return near;
    }
}
