package org.intarsia.coder.floats.mixture;

import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.Domain;
import org.intarsia.coder.floats.alphabet.RawBits;
import org.intarsia.entropy.BitCoder;

/**
 * Codes an index under a mixture, by narrowing an interval: is it in the band round the leader's centre, on which side,
 * how far out, and then by halves until the mixture is even across what is left.
 */
final class IntervalSearch {
    private static final int IN_BAND = 0;
    private static final int ABOVE_BAND = 1;
    private static final int FIRST_STRIDE = 2;
    private static final int HALF_OF_BAND = 7;
    private static final int UNREFINED = DecisionRefiner.NODES;

    /** The band reaches this many scales either way. */
    private static final double BAND = 0.6;

    /** By how much each stride outwards exceeds the one before; the last goes on. */
    private static final double[] GROWTH = {1, 2, 2, 4, 8, 16, 64, 256};

    /** An interval is even if it is narrower than this share of each expert's scale. */
    private static final double EVEN = 0.8;

    /** An expert with less than this share of an interval's mass is dropped. */
    private static final double NEGLIGIBLE = 1.0 / 128;

    private static final int SYMBOL_BITS = 8;
    private static final float[] EQUAL_WEIGHTS = new float[(1 << SYMBOL_BITS) + 1];

    static {
        for (int i = 0; i < EQUAL_WEIGHTS.length; i++) {
            EQUAL_WEIGHTS[i] = i;
        }
    }

    private final BitCoder coder;
    private final RawBits raw;
    private final Domain domain;
    private final ExpertMixture mixture;
    private final DecisionRefiner refiner;
    private final double lowestEdge;
    private final double highestEdge;

    /** The experts still in play, and their weighted cumulative distributions at the interval's ends and at a cut. */
    private final int[] experts = new int[ExpertMixture.MOST];

    private final double[] atLow = new double[ExpertMixture.MOST];
    private final double[] atHigh = new double[ExpertMixture.MOST];
    private final double[] atCut = new double[ExpertMixture.MOST];
    private final double[] atSecondCut = new double[ExpertMixture.MOST];
    private int count;
    private long low;
    private long high;
    private double anchor;
    private long wanted;

    IntervalSearch(BitCoder coder, RawBits raw, Domain domain, ExpertMixture mixture, int pixels) {
        this.coder = coder;
        this.raw = raw;
        this.domain = domain;
        this.mixture = mixture;
        refiner = new DecisionRefiner(coder, pixels);
        lowestEdge = domain.edge(domain.first(), 0);
        highestEdge = domain.edge(domain.last() + 1, 0);
    }

    long code(CoordinateWindow window, long index) {
        anchor = window.anchor;
        wanted = index;
        low = domain.first();
        high = domain.last();
        count = 0;
        for (int k = 0; k < mixture.count; k++) {
            if (mixture.matters(k)) {
                experts[count++] = k;
            }
        }
        double centre = mixture.centres[mixture.leader];
        double scale = mixture.scales[mixture.leader];
        long middle = domain.nearest(anchor + centre);
        double cell = domain.cell(middle);
        boolean single = scale < 1.5 * cell;
        long from = single ? middle : Math.min(middle, domain.nearest(anchor + (centre - BAND * scale)));
        long to = single ? middle : Math.max(middle, domain.nearest(anchor + (centre + BAND * scale)));
        refiner.begin(mixture.kinds[mixture.leader], scale / cell, window.near, domain.at(middle) - anchor, cell);
        int side = codeBand(from, to);
        if (side != 0) {
            strideOut(side, Math.max(BAND * scale, cell));
        }
        for (int node = side == 0 ? HALF_OF_BAND : UNREFINED; low < high; node = UNREFINED) {
            if (isEven()) {
                return codeEvenly();
            }
            cut((low & high) + ((low ^ high) >> 1) + 1, node, true);
        }
        return low;
    }

    /** Narrows the interval to the band, or to one side of it; tells which as 0, 1 for above or -1 for below. */
    private int codeBand(long from, long to) {
        double start = evaluateAt(lowestEdge - anchor, atLow);
        double end = evaluateAt(highestEdge - anchor, atHigh);
        double below = evaluate(from, atCut) - start;
        double above = end - evaluate(to + 1, atSecondCut);
        boolean whole = from == low && to == high;
        if (whole || decide(IN_BAND, wanted >= from && wanted <= to, end - start - below - above, below + above)) {
            narrow(from, atCut, to, atSecondCut);
            return 0;
        }
        if (from == low || (to < high && decide(ABOVE_BAND, wanted > to, above, below))) {
            narrow(to + 1, atSecondCut, high, atHigh);
            return 1;
        }
        narrow(low, atLow, from - 1, atCut);
        return -1;
    }

    private void strideOut(int side, double firstStride) {
        double stride = firstStride;
        for (int step = 0; low < high; step++) {
            int node = FIRST_STRIDE + step < HALF_OF_BAND ? FIRST_STRIDE + step : UNREFINED;
            long cut = side > 0
                    ? Math.max(low + 1, domain.nearest(domain.at(low) + stride))
                    : Math.min(high - 1, domain.nearest(domain.at(high) - stride)) + 1;
            if (stride > 4 || !cut(cut, node, side > 0)) {
                return;
            }
            stride *= GROWTH[Math.min(step, GROWTH.length - 1)];
        }
    }

    /** Codes whether the index lies from {@code cut} up or, if not {@code upwards}, below it; and returns that. */
    private boolean cut(long cut, int node, boolean upwards) {
        evaluate(cut, atCut);
        double below = 0;
        double above = 0;
        for (int i = 0; i < count; i++) {
            below += atCut[i] - atLow[i];
            above += atHigh[i] - atCut[i];
        }
        boolean holds = upwards ? decide(node, wanted >= cut, above, below) : decide(node, wanted < cut, below, above);
        if (holds == upwards) {
            narrow(cut, atCut, high, atHigh);
        } else {
            narrow(low, atLow, cut - 1, atCut);
        }
        return holds;
    }

    /** Takes new ends, and drops the experts that have next to no mass between them. */
    private void narrow(long newLow, double[] atNewLow, long newHigh, double[] atNewHigh) {
        low = newLow;
        high = newHigh;
        if (low == high) {
            return;
        }
        double mass = 0;
        for (int i = 0; i < count; i++) {
            mass += atNewHigh[i] - atNewLow[i];
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (experts[i] == ExpertMixture.ESCAPE || atNewHigh[i] - atNewLow[i] > NEGLIGIBLE * mass) {
                experts[kept] = experts[i];
                atLow[kept] = atNewLow[i];
                atHigh[kept++] = atNewHigh[i];
            }
        }
        count = kept;
    }

    private double evaluate(long index, double[] values) {
        return evaluateAt(domain.edge(index, anchor), values);
    }

    private double evaluateAt(double edge, double[] values) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            values[i] = mixture.weights[experts[i]] * mixture.cumulative(experts[i], edge);
            sum += values[i];
        }
        return sum;
    }

    private boolean decide(int node, boolean holds, double massFor, double massAgainst) {
        double total = massFor + massAgainst;
        int probability = total > 0
                ? (int) Binades.clamp((float) (BitCoder.ONE * massFor / total), 1, BitCoder.ONE - 1)
                : BitCoder.HALF;
        return node == UNREFINED ? coder.code(holds ? 1 : 0, probability) == 1 : refiner.code(node, holds, probability);
    }

    private boolean isEven() {
        double from = domain.at(low) - anchor;
        double to = domain.at(high) - anchor;
        double width = to - from;
        if (high - low < 3) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            int k = experts[i];
            double distance = Math.max(from - mixture.centres[k], mixture.centres[k] - to);
            if (width > EVEN * mixture.scales[k]
                    && width > EVEN * (k == ExpertMixture.ESCAPE ? distance : distance / 6)) {
                return false;
            }
        }
        if (domain.isEven() || width < Domain.FINEST) {
            return true;
        }
        double ratio = domain.cell(low) * (double) (high - low) / width;
        return ratio > 0.85 && ratio < 1.15;
    }

    private long codeEvenly() {
        long span = high - low;
        int shift = Math.max(0, Binades.bitLength(span) - SYMBOL_BITS);
        long top = coder.codeSymbol((int) ((wanted - low) >>> shift), EQUAL_WEIGHTS, (int) (span >>> shift) + 1);
        return low + Math.min(span, top << shift | raw.code(wanted - low, shift));
    }
}
