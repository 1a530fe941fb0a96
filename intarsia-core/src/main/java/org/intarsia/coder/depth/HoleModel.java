package org.intarsia.coder.depth;

import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** Codes which pixels are holes, in raster order, as whether each differs from the one to its left. */
final class HoleModel {
    private static final int GROUP = 3;
    private static final int PATTERNS = 1 << GROUP;
    private static final int EXPERTS = 4;
    private static final int TABLE_BITS = 16;

    /** Each line reaches this far to the right of the pixel, which is at this bit. */
    private static final int AHEAD = 12;

    private static final int NEAR = 0x1F << (AHEAD - 2);
    private static final int WIDE = (1 << (2 * AHEAD + 1)) - 1;

    private final int span;
    private final DepthNetwork network;
    private final ContextBiases biases = new ContextBiases(EXPERTS, TABLE_BITS);
    private final FlatPredictor shortCut = new FlatPredictor();

    /** The pixel's own row, then those above, with the rightmost pixel in the lowest bit. */
    private final int[] lines;

    HoleModel(DepthPriors prior) {
        span = prior.profile().holeSpan;
        network = new DepthNetwork(prior.holes(), prior.pace());
        lines = new int[span + 1];
    }

    static DepthWeights zeroWeights(DepthProfile profile) {
        return DepthWeights.zero(profile, 2 + (profile.holeSpan + 1) * profile.holeSpan * PATTERNS, EXPERTS, 2, 1);
    }

    /** Writes the mask or reads into it. */
    void code(BitCoder coder, boolean[] holes, int width) {
        for (int y = 0; y < holes.length / width; y++) {
            Interruption.check();
            codeRow(coder, holes, width, y);
        }
    }

    private void codeRow(BitCoder coder, boolean[] holes, int width, int y) {
        lines[0] = y > 0 && holes[(y - 1) * width] ? -1 : 0;
        for (int x = -2 * AHEAD; x < width; x++) {
            advance(holes, width, Math.max(0, Math.min(width - 1, x + AHEAD)), y);
            if (x >= 0) {
                int left = lines[0] & 1;
                int hole = left ^ codeChange(coder, x, y, left ^ (holes[y * width + x] ? 1 : 0));
                holes[y * width + x] = hole == 1;
                lines[0] = lines[0] << 1 | hole;
            }
        }
    }

    private void advance(boolean[] holes, int width, int column, int y) {
        for (int up = 1; up <= span; up++) {
            lines[up] = lines[up] << 1 | (up <= y && holes[(y - up) * width + column] ? 1 : 0);
        }
    }

    private int codeChange(BitCoder coder, int x, int y, int change) {
        int left = lines[0] & 1;
        int own = lines[0] ^ -left;
        int above = lines[1] ^ -left;
        int higher = lines[2] ^ -left;
        if (((above | higher) & NEAR) == 0 && (own & 0xF) == 0) {
            int around = (above | higher | (lines[3] ^ -left) | (lines[span] ^ -left)) & WIDE;
            int toLeft = Integer.numberOfTrailingZeros(around >>> AHEAD);
            int toRight = Integer.numberOfLeadingZeros(around << (Integer.SIZE - AHEAD));
            int coded = coder.code(
                    change,
                    shortCut.predict(
                            2 * Math.min(toLeft, toRight) + left,
                            2 * Integer.numberOfTrailingZeros(own) + left,
                            2 * (around == 0 ? x : -1 - y) + left));
            shortCut.learn(coded);
            return coded;
        }
        return codeNearEdge(coder, x, y, change);
    }

    private int codeNearEdge(BitCoder coder, int x, int y, int change) {
        int left = lines[0] & 1;
        int own = lines[0] ^ -left;
        int above = lines[1] ^ -left;
        int higher = lines[2] ^ -left;
        network.addFact(left);
        int fact = 2;
        int whole = left;
        for (int up = 0; up <= span; up++) {
            int line = up == 0 ? own >>> 1 : (lines[up] ^ -left) >>> (AHEAD + 1 - GROUP * span / 2);
            for (int group = 0; group < span; group++, fact += PATTERNS) {
                int pattern = (line >>> (GROUP * group)) & (PATTERNS - 1);
                if (pattern != 0) {
                    network.addFact(fact + pattern);
                    whole = ContextBiases.hash(whole, fact + pattern);
                }
            }
        }
        network.beginPixel();
        int nearest = ((above >>> (AHEAD - 1)) & 7) << 1 | left;
        network.opinions[0] = biases.select(0, (above & NEAR) << 5 | (higher & NEAR) | (own & 0xE) | left);
        network.opinions[1] = biases.select(1, whole);
        network.opinions[2] = biases.select(2, x << 4 | nearest);
        network.opinions[3] = biases.select(3, y << 4 | nearest);
        int probability = network.predict(left, 0);
        int coded = coder.code(change, probability);
        network.learn(coded);
        biases.learn(coded, probability);
        network.endPixel();
        return coded;
    }
}
