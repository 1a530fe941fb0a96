package org.intarsia.linalg;

/** Arithmetic on whole rows. Each loop is small and has one index, which is what the JIT needs to vectorise it. */
public final class Rows {
    private Rows() {}

    /** Clips by absolute values, which vectorise better than comparisons; the result is doubled. */
    public static void clippedDifference(float[] a, float[] b, float[] limits, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float difference = a[x] - b[x];
            out[x] = Math.abs(difference + limits[x]) - Math.abs(difference - limits[x]);
        }
    }

    public static void addClippedDifference(float[] a, float[] b, float[] limits, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            float difference = a[x] - b[x];
            sum[x] += Math.abs(difference + limits[x]) - Math.abs(difference - limits[x]);
        }
    }

    public static void subtract(float[] a, float[] b, float[] out, int count) {
        for (int x = 0; x < count; x++) {
            out[x] = a[x] - b[x];
        }
    }

    public static void addProducts(float[] a, float[] b, float[] sum) {
        for (int x = 0; x < a.length; x++) {
            sum[x] += a[x] * b[x];
        }
    }

    public static void mix(float u, float[] a, float v, float[] b, float w, float[] c, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = u * a[x] + v * b[x] + w * c[x];
        }
    }

    public static void scaleAndShift(float scale, float shift, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = row[x] * scale + shift;
        }
    }

    public static void addScaled(float weight, float[] a, float[] sum, int count) {
        for (int x = 0; x < count; x++) {
            sum[x] += weight * a[x];
        }
    }
}
