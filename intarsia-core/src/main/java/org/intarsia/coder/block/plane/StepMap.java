package org.intarsia.coder.block.plane;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** How a tuned plane's quantiser varies over the tile: each square of a grid has an offset from the tile's step. */
public final class StepMap {
    public static final int OFFSETS_PER_OCTAVE = 3;
    public static final int MAX_OFFSET = 24;

    private static final int LEAST_LOG_SIDE = 4;
    private static final int SIDE_BITS = 2;
    private static final int CONTEXTS = 3;

    /** The filters' thresholds against the step. */
    private static final float FILTER_SCALE = 0.66f;

    /** The encoder's side of {@link #code}. It is asked for each square in raster order. */
    public interface Offsets {
        int choose(int square, int predicted, IntegerModel model, int context);
    }

    private final int logSide;
    private final int columns;
    private final int[] offsets;
    private final float[] filterScales;

    private StepMap(int logSide, int width, int height) {
        this.logSide = logSide;
        this.columns = ((width - 1) >> logSide) + 1;
        this.offsets = new int[columns * (((height - 1) >> logSide) + 1)];
        this.filterScales = new float[offsets.length];
    }

    public static StepMap read(BitCoder coder, int width, int height) {
        return code(coder, width, height, LEAST_LOG_SIDE, (square, predicted, model, context) -> predicted);
    }

    /** Writes a map whose squares have a side of 16 to 128, or reads one. */
    public static StepMap code(BitCoder coder, int width, int height, int logSide, Offsets chooser) {
        StepMap map = new StepMap(LEAST_LOG_SIDE + coder.codeBits(logSide - LEAST_LOG_SIDE, SIDE_BITS), width, height);
        IntegerModel model = new IntegerModel(CONTEXTS);
        int[] offsets = map.offsets;
        for (int i = 0; i < offsets.length; i++) {
            int above = i >= map.columns ? offsets[i - map.columns] : i > 0 ? offsets[i - 1] : 0;
            int left = i % map.columns > 0 ? offsets[i - 1] : above;
            int predicted = (left + above) >> 1;
            int context = Math.min(CONTEXTS - 1, Math.abs(left - above));
            int change = model.codeSigned(coder, context, chooser.choose(i, predicted, model, context) - predicted);
            require(Math.abs((long) predicted + change) <= MAX_OFFSET, "a block's quantiser is out of range");
            offsets[i] = predicted + change;
            map.filterScales[i] = FILTER_SCALE * powerOfTwo((float) offsets[i] / OFFSETS_PER_OCTAVE);
        }
        return map;
    }

    /** Within 0.4% of 2 to this power, which lies within ±126, by arithmetic that is the same everywhere. */
    public static float powerOfTwo(float exponent) {
        int whole = (int) exponent;
        whole -= whole > exponent ? 1 : 0;
        float part = exponent - whole;
        return Float.intBitsToFloat((127 + whole) << 23) * (1 + part * (2 + part) / 3);
    }

    /** A box's step against the tile's, from the mean offset of the squares that it meets. */
    public float scale(Block box) {
        int sum = 0;
        int count = 0;
        for (int y = box.y() >> logSide; y <= (box.y() + box.visibleHeight() - 1) >> logSide; y++) {
            for (int x = box.x() >> logSide; x <= (box.x() + box.visibleWidth() - 1) >> logSide; x++) {
                sum += offsets[y * columns + x];
                count++;
            }
        }
        return powerOfTwo((float) sum / (OFFSETS_PER_OCTAVE * count));
    }

    float filterScale(int x, int y) {
        return filterScales[(y >> logSide) * columns + (x >> logSide)];
    }
}
