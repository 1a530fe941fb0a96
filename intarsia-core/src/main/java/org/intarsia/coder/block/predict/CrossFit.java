package org.intarsia.coder.block.predict;

/** Least squares of a target on two sources and a constant, damped so that flat sources give no gain. */
public final class CrossFit {
    private int count;
    private double sumA;
    private double sumB;
    private double sumT;
    private double sumAa;
    private double sumAb;
    private double sumBb;
    private double sumAt;
    private double sumBt;

    public float gainA;
    public float gainB;
    float offset;

    public void add(double a, double b, double target) {
        count++;
        sumA += a;
        sumB += b;
        sumT += target;
        sumAa += a * a;
        sumAb += a * b;
        sumBb += b * b;
        sumAt += a * target;
        sumBt += b * target;
    }

    public void solve(double damping) {
        int n = Math.max(1, count);
        double aa = Math.max(0, sumAa - sumA * sumA / n) * 1.0001 + damping;
        double bb = Math.max(0, sumBb - sumB * sumB / n) * 1.0001 + damping;
        double ab = sumAb - sumA * sumB / n;
        double at = sumAt - sumA * sumT / n;
        double bt = sumBt - sumB * sumT / n;
        double determinant = aa * bb - ab * ab;
        gainA = limit((at * bb - bt * ab) / determinant);
        gainB = limit((bt * aa - at * ab) / determinant);
        offset = (float) ((sumT - gainA * sumA - gainB * sumB) / n);
    }

    private static float limit(double gain) {
        return gain > 4 ? 4 : gain > -4 ? (float) gain : -4;
    }
}
