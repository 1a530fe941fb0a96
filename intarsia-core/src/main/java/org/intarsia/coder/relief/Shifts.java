package org.intarsia.coder.relief;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/**
 * How far each crack's curve truly lies to the right of where its chain suggests: a chain cannot tell that of a level
 * line, nor round a corner. The shift holds along a chain until a change is sent.
 *
 * @param fineness a shift is a number of pixels over this; 0 if there are none
 */
public record Shifts(int fineness, byte[] values) {
    public static final int COARSEST = 3;
    public static final int FINEST = 34;

    private static final int MEMORY = 1023;
    private static final int PRIOR_COUNT = 6;
    private static final int RARELY = BitCoder.ONE / 32;
    private static final int SOMETIMES = BitCoder.ONE / 5;

    public static Shifts none(Edges edges) {
        return new Shifts(0, new byte[edges.count()]);
    }

    public float of(int crack) {
        return fineness == 0 ? 0 : (float) values[crack] / fineness;
    }

    /** Only cracks that are blended have a shift, and only strong edges are worth one. */
    public static boolean applies(HardEdges hard, int crack) {
        return hard.grade(crack) == Blends.GRADES - 1;
    }

    /** The adaptive statistics, from which an encoder also learns its prices. */
    public record Model(AdaptiveBits changes, IntegerModel values) {
        public static Model fresh() {
            AdaptiveBits changes = new AdaptiveBits(2 * Edges.EVENTS, MEMORY);
            for (int context = 0; context < 2 * Edges.EVENTS; context++) {
                changes.prime(context, context / 2 == Edges.NOTHING_NEW ? RARELY : SOMETIMES, PRIOR_COUNT);
            }
            return new Model(changes, new IntegerModel(2));
        }

        public static int context(int event, int previous) {
            return 2 * event + (previous == 0 ? 0 : 1);
        }

        /** The bits of the new value, once a change is known. */
        public float priceOf(int previous, int value) {
            return previous == 0
                    ? 1 + values.cost(0, Math.abs(value) - 1)
                    : (value == 0 ? 0 : 1) + values.cost(1, Math.abs(value));
        }
    }

    /** Writes these shifts, or reads others into their array, and returns what the decoder has. */
    public Shifts code(BitCoder coder, HardEdges hard, Model model) {
        if (coder.code(fineness == 0 ? 0 : 1, BitCoder.HALF) == 0) {
            return none(hard.edges());
        }
        int coded = COARSEST + coder.codeUniform(fineness - COARSEST, FINEST - COARSEST + 1);
        int shift = 0;
        for (int crack = 0; crack < values.length; crack++) {
            int event = hard.edges().event(crack);
            shift = event == Edges.CHAIN_START ? 0 : shift;
            if (applies(hard, crack)
                    && model.changes.code(coder, Model.context(event, shift), values[crack] == shift ? 0 : 1) == 1) {
                int least = shift == 0 ? 1 : 0;
                int size =
                        Math.min(FINEST, model.values.code(coder, 1 - least, Math.abs(values[crack]) - least)) + least;
                shift = size != 0 && coder.code(values[crack] < 0 ? 1 : 0, BitCoder.HALF) == 1 ? -size : size;
            }
            values[crack] = (byte) shift;
        }
        return new Shifts(coded, values);
    }
}
