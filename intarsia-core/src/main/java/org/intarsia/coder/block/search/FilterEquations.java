package org.intarsia.coder.block.search;

/** The sums of a least-squares problem, and its solution on a grid. */
public final class FilterEquations {
    private static final int SWEEPS = 60;

    private final int size;

    /** The lower triangle of the inputs' products; the last row is that of the target. */
    private final double[][] products;

    public FilterEquations(int size) {
        this.size = size;
        this.products = new double[size + 1][size + 1];
    }

    /** Adds the first {@code count} observations: one row for each input, then one for the target. */
    void add(float[][] rows, int count) {
        for (int i = 0; i <= size; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] += dot(rows[i], rows[j], count);
            }
        }
    }

    /** The count is a multiple of four; four sums hide the latency of addition. */
    private static float dot(float[] a, float[] b, int count) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        for (int n = 0; n < count; n += 4) {
            first += a[n] * b[n];
            second += a[n + 1] * b[n + 1];
            third += a[n + 2] * b[n + 2];
            fourth += a[n + 3] * b[n + 3];
        }
        return (first + second) + (third + fourth);
    }

    public void add(FilterEquations other, double weight) {
        for (int i = 0; i <= size; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] += weight * other.products[i][j];
            }
        }
    }

    public int size() {
        return size;
    }

    /** The sum of products of two inputs; index {@link #size()} is the target. */
    public double product(int i, int j) {
        return products[Math.max(i, j)][Math.min(i, j)];
    }

    /** How much these weights, in their units, change the squared error. */
    double change(int[] weights, double[] units) {
        double change = 0;
        for (int i = 0; i < size; i++) {
            change -= weights[i] * units[i] * (product(size, i) + unexplained(i, weights, units));
        }
        return change;
    }

    private double unexplained(int i, int[] weights, double[] units) {
        double rest = product(size, i);
        for (int j = 0; j < size; j++) {
            rest -= product(i, j) * weights[j] * units[j];
        }
        return rest;
    }

    /** Whole multiples of the units that minimise squared error + price * {@link #bits}, by coordinate descent. */
    int[] solve(double[] units, double price) {
        double[] real = new double[size];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < size; i++) {
                double rest = product(size, i);
                for (int j = 0; j < size; j++) {
                    rest -= j == i ? 0 : product(i, j) * real[j];
                }
                real[i] = rest / (product(i, i) + 0.05 * price / (units[i] * units[i]));
            }
        }
        int[] weights = new int[size];
        for (int i = 0; i < size; i++) {
            weights[i] = (int) Math.max(-1000, Math.min(1000, Math.rint(real[i] / units[i])));
        }
        boolean moved = true;
        for (int sweep = 0; moved && sweep < SWEEPS; sweep++) {
            moved = false;
            for (int i = 0; i < size; i++) {
                for (int step : new int[] {1, -1, -weights[i]}) {
                    double move = step * units[i];
                    double change = move * (move * product(i, i) - 2 * unexplained(i, weights, units));
                    if (change + price * (bits(weights[i] + step) - bits(weights[i])) < 0) {
                        weights[i] += step;
                        moved = true;
                        break;
                    }
                }
            }
        }
        return weights;
    }

    /** About what a weight costs to code. */
    static double bits(int weight) {
        return weight == 0 ? 1.3 : 1.5 + 1.7 * (32 - Integer.numberOfLeadingZeros(Math.abs(weight)));
    }
}
