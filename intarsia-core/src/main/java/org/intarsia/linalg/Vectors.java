package org.intarsia.linalg;

/** Arithmetic on functions given by their values. The order of every sum is part of the format. */
public final class Vectors {
    private static final int LANES = 4;

    private Vectors() {}

    /** Four running sums, so that the additions need not wait for one another. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + LANES <= a.length; i += LANES) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    public static void addMultiple(double[] target, double amount, double[] function) {
        for (int i = 0; i < target.length; i++) {
            target[i] += amount * function[i];
        }
    }

    public static void scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
    }

    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }
}
