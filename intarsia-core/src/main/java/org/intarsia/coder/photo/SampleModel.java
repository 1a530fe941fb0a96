package org.intarsia.coder.photo;

import java.util.Arrays;
import org.intarsia.entropy.BitCoder;

/**
 * Codes one channel's samples. A symbol's weight is the forecast's mass times learned factors: for the colour that the
 * symbol would make, and in the richer profiles for its distance from the centre and for {@link ValueFactors}.
 */
final class SampleModel {
    private static final int SPREAD_GROUP = StudentTables.CLASSES_PER_OCTAVE / 2;
    private static final int SPREAD_GROUPS = StudentTables.CLASSES / SPREAD_GROUP;
    private static final int FRACTION_GROUP = 2;
    private static final int FRACTION_GROUPS = StudentTables.FRACTIONS / FRACTION_GROUP;
    private static final float SHAPE_RATE = 0.01f;
    private static final float COLOUR_RATE = 0.1f;

    private final int last;
    private final boolean rich;
    private final Bins bins;
    private final ColourContexts contexts;
    private final SymbolFactors[] colours;
    private final int[] colourSlots;
    private final SymbolFactors shapes;
    private final ValueFactors valueFactors;
    private final float[] weights;
    private final float[] cumulative;
    private int shapeSlot;

    SampleModel(CausalWindow window, int channel, int count, PhotoProfile profile, StudentTables tables, int pixels) {
        last = count - 1;
        rich = profile.valueFactors() > 0;
        bins = new Bins(tables, count);
        weights = new float[2 * profile.reach() + 7];
        cumulative = new float[weights.length + 1];
        int tableBits = Math.min(profile.tableBits(), Integer.SIZE + 2 - Integer.numberOfLeadingZeros(pixels));
        contexts = new ColourContexts(window, channel, tableBits);
        colours = new SymbolFactors[profile.colourContexts()];
        Arrays.setAll(colours, i -> new SymbolFactors((1 << tableBits) + weights.length, COLOUR_RATE));
        colourSlots = new int[colours.length];
        shapes = new SymbolFactors(rich ? SPREAD_GROUPS * FRACTION_GROUPS * weights.length : 0, SHAPE_RATE);
        valueFactors = new ValueFactors(window, channel, count, profile.valueFactors());
    }

    int code(BitCoder coder, Forecast forecast, int rank) {
        bins.layOut(forecast.centre(), forecast.spread());
        float[] bell = bins.bell();
        int from = bins.symbolOf(0);
        int to = bins.symbolOf(last) + 1;
        boolean fine = bins.isFine();
        System.arraycopy(bell, 0, weights, 0, bell.length);
        for (int i = 0; fine && i < colours.length; i++) {
            colourSlots[i] = contexts.slot(i, bins.origin());
            colours[i].apply(colourSlots[i], weights, from, to);
        }
        if (rich) {
            int shape = bins.spreadClass() / SPREAD_GROUP * FRACTION_GROUPS + bins.fraction() / FRACTION_GROUP;
            shapeSlot = shape * weights.length + (weights.length - bell.length) / 2;
            shapes.apply(shapeSlot, weights, from, to);
        }
        valueFactors.apply(bins, weights, from, to);
        float total = 0;
        for (int i = from; i < to; i++) {
            total += weights[i];
            cumulative[i - from + 1] = total;
        }
        int symbol = from + coder.codeSymbol(bins.symbolOf(rank) - from, cumulative, to - from);
        float inverseTotal = 1 / total;
        for (int i = 0; fine && i < colours.length; i++) {
            colours[i].learn(colourSlots[i], weights, inverseTotal, from, to, symbol);
        }
        if (rich) {
            shapes.learn(shapeSlot, weights, inverseTotal, from, to, symbol);
        }
        valueFactors.learn(weights, inverseTotal, symbol);
        return bins.codeWithin(coder, symbol, rank);
    }
}
