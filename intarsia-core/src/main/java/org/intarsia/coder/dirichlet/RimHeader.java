package org.intarsia.coder.dirichlet;

import static org.intarsia.entropy.Logarithm.log2;

import java.util.List;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;

/**
 * What holds for all rims of a tile.
 *
 * @param stepIndex the quantiser's step, in sixteenths of an octave
 * @param weighted whether each loop states its own change of that index
 */
public record RimHeader(RimChoice rim, int stepIndex, boolean weighted) {
    static final RimHeader UNKNOWN = new RimHeader(RimChoice.ORIGINAL, 0, false);

    private static final List<RimChoice> RIMS = List.of(RimChoice.ORIGINAL, RimChoice.MOMENTS, RimChoice.OPTIMAL);
    private static final int STEP_BITS = 9;
    private static final double STEPS_PER_OCTAVE = 16;
    private static final double FINEST_STEP = 0.125;
    private static final double TOLERANCES_PER_STEP = 16;
    private static final double TOLERANCES_PER_RANGE = 512;

    public static int indexOf(double step) {
        return clamp(Math.round(STEPS_PER_OCTAVE * log2(step / FINEST_STEP)));
    }

    public RimHeader code(BitCoder coder) {
        return new RimHeader(
                RIMS.get(coder.codeUniform(RIMS.indexOf(rim), RIMS.size())),
                coder.codeBits(stepIndex, STEP_BITS),
                coder.codeBits(weighted ? 1 : 0, 1) == 1);
    }

    public double step(int change) {
        return FINEST_STEP * StrictMath.pow(2, clamp((long) stepIndex + change) / STEPS_PER_OCTAVE);
    }

    /** How closely Laplace's equation is solved. */
    public double tolerance(Layout layout) {
        return Math.min(step(0) / TOLERANCES_PER_STEP, layout.maxValue() / TOLERANCES_PER_RANGE);
    }

    private static int clamp(long index) {
        return (int) Math.max(0, Math.min((1 << STEP_BITS) - 1, index));
    }
}
