package org.intarsia.coder.dirichlet.search;

import java.util.Arrays;
import org.intarsia.coder.dirichlet.RimHeader;
import org.intarsia.coder.dirichlet.RimSyntax;
import org.intarsia.coder.dirichlet.RimWavelet;
import org.intarsia.coder.dirichlet.Rims;
import org.intarsia.surface.Signal;

/** Quantises the chosen rims, and drops the fine levels of a loop where they do not earn their bits. */
final class RimQuantiser implements RimSyntax.Source {
    /** The square of the step over the price of a bit. */
    static final double STEP_SQUARED = 8;

    private static final double ROUNDING = 0.33;

    /** Rough prices in bits. */
    private static final double ZERO_BITS = 0.35;

    private static final double NONZERO_BITS = 4;

    private final double[][] fields;
    private final Signal signal;
    private final RimHeader header;

    RimQuantiser(double[][] fields, Signal signal, RimHeader header) {
        this.fields = fields;
        this.signal = signal;
        this.header = header;
    }

    @Override
    public int stepChange(Rims.Loop loop) {
        return RimHeader.indexOf(header.step(0) / Math.sqrt(signal.weight(loop.pixels()[0]))) - header.stepIndex();
    }

    @Override
    public int[] quantise(Rims.Loop loop, int channel, double expectedMean, double step) {
        double[] values = new double[loop.pixels().length];
        Arrays.setAll(values, i -> fields[channel][loop.pixels()[i]] - expectedMean);
        RimWavelet.forward(values);
        int[] numbers = new int[values.length];
        numbers[0] = (int) Math.round(values[0] / RimSyntax.stepAt(loop, 0, step));
        int levels = RimWavelet.levels(values.length);
        double[] gains = new double[levels];
        for (int i = 1; i < values.length; i++) {
            double size = Math.abs(values[i]) / RimSyntax.stepAt(loop, i, step);
            int number = (int) (size + ROUNDING);
            numbers[i] = values[i] < 0 ? -number : number;
            double bits = number == 0 ? ZERO_BITS : NONZERO_BITS;
            gains[Integer.numberOfTrailingZeros(i)] += number * (2 * size - number) - bits / STEP_SQUARED;
        }
        int finest = levels;
        double gain = 0;
        for (int level = levels - 1; level >= 0; level--) {
            gain += gains[level];
            if (gain > 0) {
                finest = level;
                gain = 0;
            }
        }
        for (int i = 1; i < numbers.length; i++) {
            numbers[i] = Integer.numberOfTrailingZeros(i) < finest ? 0 : numbers[i];
        }
        return numbers;
    }
}
