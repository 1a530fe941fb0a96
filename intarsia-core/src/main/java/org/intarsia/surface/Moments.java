package org.intarsia.surface;

import java.util.Arrays;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;

/**
 * The sums over a set of pixels from which its least-squares polynomials and their errors follow. Every operation on a
 * pixel or on a whole set takes constant time. The sums are about a pixel of the set, which keeps their precision.
 */
public final class Moments {
    private static final int DEGREE = 2 * Terms.MAX_ORDER;
    private static final int NATURAL = Terms.upTo(DEGREE);
    private static final OriginShift NATURAL_SHIFT = new OriginShift(DEGREE);
    private static final OriginShift FORCING_SHIFT = new OriginShift(Terms.MAX_ORDER);
    private static final int[] PRODUCTS = new int[Terms.COUNT * Terms.COUNT];

    static {
        for (int i = 0; i < Terms.COUNT; i++) {
            for (int j = 0; j < Terms.COUNT; j++) {
                PRODUCTS[i * Terms.COUNT + j] =
                        Terms.index(Terms.powerOfX(i) + Terms.powerOfX(j), Terms.powerOfY(i) + Terms.powerOfY(j));
            }
        }
    }

    /** The natural moments (of the shape), each channel's forcing moments (of the values), and the sum of squares. */
    private final double[] sums;

    private int originX;
    private int originY;

    public Moments(int channels, int originX, int originY) {
        this.sums = new double[NATURAL + channels * Terms.COUNT + 1];
        this.originX = originX;
        this.originY = originY;
    }

    /** The moments of every region, each about its first pixel. */
    public static Moments[] of(Signal signal, Regions regions) {
        Moments[] all = new Moments[regions.count()];
        int[] ids = regions.ids();
        int width = regions.width();
        for (int y = 0; y < regions.height(); y++) {
            Interruption.check();
            int end = 0;
            while (end < width) {
                int from = end;
                int id = ids[y * width + from];
                while (end < width && ids[y * width + end] == id) {
                    end++;
                }
                if (all[id] == null) {
                    all[id] = new Moments(signal.channels().length, from, y);
                }
                all[id].addRun(signal, from, end, y);
            }
        }
        return all;
    }

    public void add(Signal signal, int x, int y) {
        accumulate(signal, x, x + 1, y, 1);
    }

    public void remove(Signal signal, int x, int y) {
        accumulate(signal, x, x + 1, y, -1);
    }

    /** Adds the pixels of a row from column {@code from} up to, but without, {@code end}. */
    public void addRun(Signal signal, int from, int end, int y) {
        accumulate(signal, from, end, y, 1);
    }

    /** Adds a set that shares no pixel with this one. */
    public void merge(Moments other) {
        combine(other, 1);
    }

    /** Takes away a subset. */
    public void excise(Moments part) {
        combine(part, -1);
    }

    /** Becomes a copy of another set. */
    public void setTo(Moments other) {
        System.arraycopy(other.sums, 0, sums, 0, sums.length);
        originX = other.originX;
        originY = other.originY;
    }

    /** Becomes the union of two other sets, about the first one's origin. */
    public void setToUnion(Moments first, Moments second) {
        setTo(second);
        moveOrigin(first.originX, first.originY);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += first.sums[i];
        }
    }

    /** Becomes the empty set. */
    public void clear(int x, int y) {
        Arrays.fill(sums, 0);
        originX = x;
        originY = y;
    }

    public int originX() {
        return originX;
    }

    public int originY() {
        return originY;
    }

    public int channels() {
        return (sums.length - NATURAL) / Terms.COUNT;
    }

    /** The number of pixels, each counted by its weight. */
    public double weight() {
        return sums[0];
    }

    /** The sum of the product of two terms: an entry of the normal equations' matrix. */
    double natural(int term, int otherTerm) {
        return sums[PRODUCTS[term * Terms.COUNT + otherTerm]];
    }

    /** The sum of a term times a channel's values: an entry of the normal equations' right side. */
    public double forcing(int channel, int term) {
        return sums[NATURAL + channel * Terms.COUNT + term];
    }

    /** The sum of the squared values of all channels. */
    public double squares() {
        return sums[sums.length - 1];
    }

    private void combine(Moments other, int sign) {
        Moments moved = new Moments(channels(), other.originX, other.originY);
        moved.setTo(other);
        moved.moveOrigin(originX, originY);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += sign * moved.sums[i];
        }
    }

    private void moveOrigin(int x, int y) {
        NATURAL_SHIFT.moveMoments(sums, 0, originX - x, originY - y);
        for (int at = NATURAL; at < sums.length - 1; at += Terms.COUNT) {
            FORCING_SHIFT.moveMoments(sums, at, originX - x, originY - y);
        }
        originX = x;
        originY = y;
    }

    /** Sums along the row first, so that the powers of y are applied once for the whole run. */
    private void accumulate(Signal signal, int from, int end, int y, int sign) {
        int row = y * signal.width();
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        double sum4 = 0;
        double sum5 = 0;
        double sum6 = 0;
        float[] weights = signal.weights();
        double dx = from - originX;
        for (int x = from; x < end; x++, dx++) {
            double weight = weights == null ? sign : sign * weights[row + x];
            double cube = weight * dx * dx * dx;
            sum0 += weight;
            sum1 += weight * dx;
            sum2 += weight * dx * dx;
            sum3 += cube;
            sum4 += cube * dx;
            sum5 += cube * dx * dx;
            sum6 += cube * dx * dx * dx;
        }
        double dy = y - originY;
        spread(0, DEGREE, 0, sum0, dy);
        spread(0, DEGREE, 1, sum1, dy);
        spread(0, DEGREE, 2, sum2, dy);
        spread(0, DEGREE, 3, sum3, dy);
        spread(0, DEGREE, 4, sum4, dy);
        spread(0, DEGREE, 5, sum5, dy);
        spread(0, DEGREE, 6, sum6, dy);
        for (int channel = 0; channel < signal.channels().length; channel++) {
            accumulateValues(signal, channel, from, end, y, sign);
        }
    }

    private void accumulateValues(Signal signal, int channel, int from, int end, int y, int sign) {
        float[] values = signal.channels()[channel];
        int row = y * signal.width();
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        double squares = 0;
        float[] weights = signal.weights();
        double dx = from - originX;
        double factor = sign;
        for (int x = from; x < end; x++, dx++) {
            double value = values[row + x];
            double weighted = (weights == null ? factor : factor * weights[row + x]) * value;
            sum0 += weighted;
            sum1 += weighted * dx;
            sum2 += weighted * dx * dx;
            sum3 += weighted * dx * dx * dx;
            squares += weighted * value;
        }
        int at = NATURAL + channel * Terms.COUNT;
        double dy = y - originY;
        spread(at, Terms.MAX_ORDER, 0, sum0, dy);
        spread(at, Terms.MAX_ORDER, 1, sum1, dy);
        spread(at, Terms.MAX_ORDER, 2, sum2, dy);
        spread(at, Terms.MAX_ORDER, 3, sum3, dy);
        sums[sums.length - 1] += squares;
    }

    private void spread(int at, int degree, int powerOfX, double rowSum, double dy) {
        double product = rowSum;
        for (int powerOfY = 0; powerOfX + powerOfY <= degree; powerOfY++) {
            sums[at + Terms.index(powerOfX, powerOfY)] += product;
            product *= dy;
        }
    }
}
