package org.intarsia.coder.relief;

import java.util.Arrays;
import org.intarsia.surface.Terms;

/** The pixels under one bump, as runs. One instance is reused. */
public final class Footprint {
    private static final int FIELDS = 3;

    private final RegionSpans spans;

    /** Each run's row, first column and end, all counted from the bump's corner. */
    private int[] runs = new int[FIELDS * 64];

    private int size;
    private int region;
    private int left;
    private int top;
    private float[] across = {};
    private float[] down = {};

    /** Running sums along the bump's section. */
    private final double[][] sums =
            new double[Terms.MAX_ORDER + 1][BumpSpline.of(BumpSpline.COARSEST).weights().length + 1];

    public Footprint(RegionSpans spans) {
        this.spans = spans;
    }

    public void moveTo(BumpShape shape, int place) {
        int width = spans.width;
        int column = shape.column(place, width);
        int row = shape.row(place, width);
        region = spans.regionUnder(shape, column, row);
        left = shape.across().start(column);
        top = shape.down().start(row);
        across = shape.across().weights();
        down = shape.down().weights();
        size = 0;
        int right = Math.min(spans.rights[region] + 1, left + across.length);
        int bottom = Math.min(spans.bottoms[region] + 1, top + down.length);
        for (int y = Math.max(spans.tops[region], top); y < bottom; y++) {
            int x = Math.max(spans.lefts[region], left);
            while (x < right) {
                int end = spans.runEnds[y * width + x];
                if (end > 0 && spans.ids[y * width + x] == region) {
                    runs = size < runs.length ? runs : Arrays.copyOf(runs, 2 * size);
                    runs[size++] = y - top;
                    runs[size++] = x - left;
                    runs[size++] = Math.min(end, right) - left;
                }
                x = Math.abs(end);
            }
        }
    }

    int region() {
        return region;
    }

    /** The sum of the squares of the bump's values. */
    public double energy() {
        double[] squares = sums[0];
        for (int x = 0; x < across.length; x++) {
            squares[x + 1] = squares[x] + (double) across[x] * across[x];
        }
        double energy = 0;
        for (int at = 0; at < size; at += FIELDS) {
            double weight = down[runs[at]];
            energy += weight * weight * (squares[runs[at + 2]] - squares[runs[at + 1]]);
        }
        return energy;
    }

    /** The height of a bump of this many steps; 0 if it covers nothing. */
    public static double amplitude(int height, double step, double energy) {
        return energy > 0 ? Bump.steps(height) * step / Math.sqrt(energy) : 0;
    }

    public void addTo(float[] plane, double amplitude) {
        float[] section = across;
        for (int at = 0; at < size; at += FIELDS) {
            int base = (top + runs[at]) * spans.width + left;
            float weight = (float) (amplitude * down[runs[at]]);
            for (int x = runs[at + 1], end = runs[at + 2]; x < end; x++) {
                plane[base + x] += weight * section[x];
            }
        }
    }

    /** The sum of the bump's values times a plane's. */
    public double times(float[] plane) {
        float[] section = across;
        double total = 0;
        for (int at = 0; at < size; at += FIELDS) {
            int base = (top + runs[at]) * spans.width + left;
            int x = runs[at + 1];
            int end = runs[at + 2];
            // Separate sums let the additions overlap.
            float first = 0;
            float second = 0;
            float third = 0;
            float fourth = 0;
            for (; x + 3 < end; x += 4) {
                first += section[x] * plane[base + x];
                second += section[x + 1] * plane[base + x + 1];
                third += section[x + 2] * plane[base + x + 2];
                fourth += section[x + 3] * plane[base + x + 3];
            }
            for (; x < end; x++) {
                first += section[x] * plane[base + x];
            }
            total += (double) down[runs[at]] * (first + second + third + fourth);
        }
        return total;
    }

    /** Writes the sum of the bump's values times each term of a polynomial about an origin. */
    public void timesTerms(int originX, int originY, double[] products) {
        for (int x = 0; x < across.length; x++) {
            double product = across[x];
            for (double[] sum : sums) {
                sum[x + 1] = sum[x] + product;
                product *= left + x - originX;
            }
        }
        Arrays.fill(products, 0);
        for (int at = 0; at < size; at += FIELDS) {
            for (int powerOfX = 0; powerOfX < sums.length; powerOfX++) {
                double product = down[runs[at]] * (sums[powerOfX][runs[at + 2]] - sums[powerOfX][runs[at + 1]]);
                for (int powerOfY = 0; powerOfX + powerOfY < sums.length; powerOfY++) {
                    products[Terms.index(powerOfX, powerOfY)] += product;
                    product *= top + runs[at] - originY;
                }
            }
        }
    }
}
