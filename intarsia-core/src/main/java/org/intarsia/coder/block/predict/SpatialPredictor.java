package org.intarsia.coder.block.predict;

import java.util.Arrays;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.transform.Resampler;

/** Predicts a block from its references: their mean, a smooth blend, or their continuation in one direction. */
final class SpatialPredictor {
    private static final int PHASES = 32;
    private static final int ORIGIN = Block.MAX_SIDE + 2;

    /** Four taps for each phase: a cubic that keeps detail, and a blur for large blocks. */
    private static final float[] SHARP = new float[4 * PHASES];

    private static final float[] SOFT = new float[4 * PHASES];

    /** The weight of a side's reference by distance from it, for each of three rates of decay. */
    private static final float[][] FADES = new float[3][Block.MAX_SIDE];

    /** By the mean of a block's log sides, how far from an axis a direction must be to use the blur. */
    private static final int[] SOFT_FROM = {0, 0, 99, 15, 3, 1, 1};

    static {
        for (int phase = 0; phase < PHASES; phase++) {
            float t = (float) phase / PHASES;
            float u = 1 - t;
            float[] sharp = Resampler.cubic(t);
            float[] soft = {u / 4, (1 + u) / 4, (1 + t) / 4, t / 4};
            System.arraycopy(sharp, 0, SHARP, 4 * phase, 4);
            System.arraycopy(soft, 0, SOFT, 4 * phase, 4);
        }
        for (int scale = 0; scale < FADES.length; scale++) {
            for (int distance = 0; distance < 3 << scale; distance++) {
                FADES[scale][distance] = (float) StrictMath.pow(2, -1 - 2.0 * distance / (1 << scale));
            }
        }
    }

    private final float[] main = new float[ORIGIN + References.CORNER + 1];
    private final float[] smoothed = new float[2 * References.CORNER + 1];

    private final boolean blurs;

    /** Blurring suits photographs, whose references are noisy, and not drawings. */
    SpatialPredictor(boolean blurs) {
        this.blurs = blurs;
    }

    void predict(int mode, Block block, References references, float[] out) {
        if (Mode.isDirection(mode)) {
            continueAlong(mode, block, references.line, out);
        } else if (mode == Mode.PLANAR) {
            float[] line = blurs && block.logArea() > 5 ? smooth(block, references.line) : references.line;
            blend(block, line, out);
            fadeIntoSides(block, line, out);
        } else {
            Arrays.fill(out, 0, 1 << block.logArea(), mean(block, references));
            fadeIntoSides(block, references.line, out);
        }
    }

    static float mean(Block block, References references) {
        float sum = 0;
        for (int x = 0; x < block.width(); x++) {
            sum += references.top(x);
        }
        for (int y = 0; y < block.height(); y++) {
            sum += references.left(y);
        }
        return sum / (block.width() + block.height());
    }

    private float[] smooth(Block block, float[] line) {
        for (int i = References.CORNER - block.height() - 1; i <= References.CORNER + block.width() + 1; i++) {
            smoothed[i] = (line[i - 1] + line[i + 1] + 2 * line[i]) / 4;
        }
        return smoothed;
    }

    private static void blend(Block block, float[] line, float[] out) {
        int width = block.width();
        int height = block.height();
        float topRight = line[References.CORNER + 1 + width];
        float bottomLeft = line[References.CORNER - 1 - height];
        for (int y = 0; y < height; y++) {
            float left = line[References.CORNER - 1 - y];
            float lower = (y + 1f) / (2 * height);
            float slope = (topRight - left) / (2 * width);
            float level = left / 2 + bottomLeft * lower;
            for (int x = 0; x < width; x++) {
                level += slope;
                out[y * width + x] = level + line[References.CORNER + 1 + x] * (0.5f - lower);
            }
        }
    }

    private static void fadeIntoSides(Block block, float[] line, float[] out) {
        int width = block.width();
        int scale = (block.logArea() - 2) >> 2;
        float[] fade = FADES[scale];
        for (int y = 0; y < block.height(); y++) {
            float left = line[References.CORNER - 1 - y];
            int reach = y < 3 << scale ? width : Math.min(width, 3 << scale);
            for (int x = 0, i = y * width; x < reach; x++, i++) {
                out[i] += fade[x] * (left - out[i]) + fade[y] * (line[References.CORNER + 1 + x] - out[i]);
            }
        }
    }

    /** Works as for a direction from above; one from the left is its mirror image in the diagonal. */
    private void continueAlong(int direction, Block block, float[] line, float[] out) {
        boolean fromAbove = direction >= Mode.DIAGONAL;
        int sense = fromAbove ? 1 : -1;
        int length = fromAbove ? block.width() : block.height();
        int depth = fromAbove ? block.height() : block.width();
        int step = fromAbove ? 1 : block.width();
        int rowStep = fromAbove ? block.width() : 1;
        int slope = Mode.slope(direction);

        int reach = length + 2 + Math.max(0, (depth * slope) >> 5);
        for (int i = 0; i <= reach; i++) {
            main[ORIGIN + i] = line[References.CORNER + sense * i];
        }
        int inverse = slope == 0 ? 0 : (PHASES << 8) / Math.abs(slope);
        for (int i = 1; i <= -((depth * slope) >> 5); i++) {
            main[ORIGIN - i] = line[References.CORNER - sense * Math.min(depth, (i * inverse + 128) >> 8)];
        }
        int offAxis = Math.abs(direction - (fromAbove ? Mode.VERTICAL : Mode.HORIZONTAL));
        float[] taps = blurs && offAxis >= SOFT_FROM[block.logArea() >> 1] ? SOFT : SHARP;
        for (int row = 0; row < depth; row++) {
            int position = (row + 1) * slope;
            interpolate(
                    ORIGIN + (position >> 5), taps, 4 * (position & (PHASES - 1)), out, row * rowStep, step, length);
        }

        int scale = slope == 0
                ? (block.logArea() - 2) >> 2
                : Math.min(
                        2, Integer.numberOfTrailingZeros(depth) + Integer.numberOfLeadingZeros(6 * inverse - 2) - 23);
        for (int i = 0; slope >= 0 && scale >= 0 && i < Math.min(length, 3 << scale); i++) {
            float weight = FADES[scale][i];
            int side = References.CORNER - sense * (1 + Math.min(length, ((i + 1) * inverse + 128) >> 8));
            for (int row = 0, at = i * step; row < depth; row++, at += rowStep) {
                out[at] += weight * (line[side - sense * row] - (slope == 0 ? line[References.CORNER] : out[at]));
            }
        }
    }

    private void interpolate(int from, float[] taps, int phase, float[] out, int to, int step, int length) {
        float t0 = taps[phase];
        float t1 = taps[phase + 1];
        float t2 = taps[phase + 2];
        float t3 = taps[phase + 3];
        float a = main[from];
        float b = main[from + 1];
        float c = main[from + 2];
        for (int i = 0, at = to; i < length; i += 4, at += 4 * step) {
            float d = main[from + i + 3];
            float e = main[from + i + 4];
            float f = main[from + i + 5];
            float g = main[from + i + 6];
            out[at] = (a * t0 + b * t1) + (c * t2 + d * t3);
            out[at + step] = (b * t0 + c * t1) + (d * t2 + e * t3);
            out[at + 2 * step] = (c * t0 + d * t1) + (e * t2 + f * t3);
            out[at + 3 * step] = (d * t0 + e * t1) + (f * t2 + g * t3);
            a = e;
            b = f;
            c = g;
        }
    }
}
