package org.intarsia.transform;

/**
 * Orthonormal cosine transforms of 4 to 64 points, between strided runs that may coincide. Type II splits into a type
 * II and a type IV of half the length; type IV, its own inverse, splits into two of type II.
 */
final class FastCosine {
    private static final float ROOT_HALF = (float) Math.sqrt(0.5);
    private static final float COS_1_8 = ROOT_HALF * cos(1, 8);
    private static final float COS_3_8 = ROOT_HALF * cos(3, 8);
    private static final float COS_1_16 = ROOT_HALF * cos(1, 16);
    private static final float COS_3_16 = ROOT_HALF * cos(3, 16);
    private static final float COS_5_16 = ROOT_HALF * cos(5, 16);
    private static final float COS_7_16 = ROOT_HALF * cos(7, 16);

    /** For type IV of length n, entry n + i is the cosine of (2i + 1) pi / 4n; entry 2n - 1 - i is its sine. */
    private static final float[] TWIDDLES = new float[64];

    static {
        for (int n = 8; n <= 32; n *= 2) {
            for (int i = 0; i < n; i++) {
                TWIDDLES[n + i] = cos(2 * i + 1, 4 * n);
            }
        }
    }

    /** A transform of length n works in entries n to 2n, so its halves never tread on it. */
    private final float[] work = new float[128];

    private static float cos(int numerator, int denominator) {
        return (float) StrictMath.cos(Math.PI * numerator / denominator);
    }

    void forward(int n, float[] in, int from, int step, float[] out, int to, int outStep) {
        if (n == 4) {
            forward4(in[from], in[from + step], in[from + 2 * step], in[from + 3 * step], out, to, outStep);
        } else if (n == 8) {
            forward8(in, from, step, out, to, outStep);
        } else {
            int half = n / 2;
            float[] w = work;
            for (int i = 0, head = from, tail = from + (n - 1) * step; i < half; i++, head += step, tail -= step) {
                float a = in[head] * ROOT_HALF;
                float b = in[tail] * ROOT_HALF;
                w[n + i] = a + b;
                w[n + half + i] = a - b;
            }
            forward(half, w, n, 1, out, to, 2 * outStep);
            typeFour(half, w, n + half, 1, out, to + outStep, 2 * outStep);
        }
    }

    void inverse(int n, float[] in, int from, int step, float[] out, int to, int outStep) {
        if (n == 4) {
            inverse4(in, from, step, out, to, outStep);
        } else if (n == 8) {
            inverse8(in, from, step, out, to, outStep);
        } else {
            int half = n / 2;
            float[] w = work;
            inverse(half, in, from, 2 * step, w, n, 1);
            typeFour(half, in, from + step, 2 * step, w, n + half, 1);
            for (int i = 0, head = to, tail = to + (n - 1) * outStep; i < half; i++, head += outStep, tail -= outStep) {
                float even = w[n + i] * ROOT_HALF;
                float odd = w[n + half + i] * ROOT_HALF;
                out[head] = even + odd;
                out[tail] = even - odd;
            }
        }
    }

    /** Up to 32 points. */
    void typeFour(int n, float[] in, int from, int step, float[] out, int to, int outStep) {
        if (n == 4) {
            typeFour4(in[from], in[from + step], in[from + 2 * step], in[from + 3 * step], out, to, outStep);
            return;
        }
        if (n == 8) {
            typeFour8(in, from, step, out, to, outStep);
            return;
        }
        int half = n / 2;
        float[] w = work;
        float sign = 1;
        for (int i = 0, head = from, tail = from + (n - 1) * step; i < half; i++, head += step, tail -= step) {
            float cos = TWIDDLES[n + i];
            float sin = TWIDDLES[2 * n - 1 - i];
            w[n + i] = in[head] * cos + in[tail] * sin;
            w[n + half + i] = sign * (in[tail] * cos - in[head] * sin);
            sign = -sign;
        }
        forward(half, w, n, 1, w, n, 1);
        forward(half, w, n + half, 1, w, n + half, 1);
        out[to] = w[n];
        out[to + (n - 1) * outStep] = -w[n + half];
        for (int k = 1, at = to + outStep; k < half; k++, at += 2 * outStep) {
            float a = w[n + k] * ROOT_HALF;
            float b = w[2 * n - k] * ROOT_HALF;
            out[at] = a - b;
            out[at + outStep] = a + b;
        }
    }

    private static void forward4(float a, float b, float c, float d, float[] out, int to, int step) {
        out[to] = ((a + d) + (b + c)) * 0.5f;
        out[to + step] = (a - d) * COS_1_8 + (b - c) * COS_3_8;
        out[to + 2 * step] = ((a + d) - (b + c)) * 0.5f;
        out[to + 3 * step] = (a - d) * COS_3_8 - (b - c) * COS_1_8;
    }

    private static void inverse4(float[] in, int from, int step, float[] out, int to, int outStep) {
        float outer = (in[from] + in[from + 2 * step]) * 0.5f;
        float inner = (in[from] - in[from + 2 * step]) * 0.5f;
        float outerOdd = in[from + step] * COS_1_8 + in[from + 3 * step] * COS_3_8;
        float innerOdd = in[from + step] * COS_3_8 - in[from + 3 * step] * COS_1_8;
        out[to] = outer + outerOdd;
        out[to + outStep] = inner + innerOdd;
        out[to + 2 * outStep] = inner - innerOdd;
        out[to + 3 * outStep] = outer - outerOdd;
    }

    private static void typeFour4(float a, float b, float c, float d, float[] out, int to, int step) {
        out[to] = (a * COS_1_16 + b * COS_3_16) + (c * COS_5_16 + d * COS_7_16);
        out[to + step] = (a * COS_3_16 - b * COS_7_16) - (c * COS_1_16 + d * COS_5_16);
        out[to + 2 * step] = (a * COS_5_16 - b * COS_1_16) + (c * COS_7_16 + d * COS_3_16);
        out[to + 3 * step] = (a * COS_7_16 - b * COS_5_16) + (c * COS_3_16 - d * COS_1_16);
    }

    private static void forward8(float[] in, int from, int step, float[] out, int to, int outStep) {
        float x0 = in[from] * ROOT_HALF;
        float x1 = in[from + step] * ROOT_HALF;
        float x2 = in[from + 2 * step] * ROOT_HALF;
        float x3 = in[from + 3 * step] * ROOT_HALF;
        float x4 = in[from + 4 * step] * ROOT_HALF;
        float x5 = in[from + 5 * step] * ROOT_HALF;
        float x6 = in[from + 6 * step] * ROOT_HALF;
        float x7 = in[from + 7 * step] * ROOT_HALF;
        forward4(x0 + x7, x1 + x6, x2 + x5, x3 + x4, out, to, 2 * outStep);
        typeFour4(x0 - x7, x1 - x6, x2 - x5, x3 - x4, out, to + outStep, 2 * outStep);
    }

    private void inverse8(float[] in, int from, int step, float[] out, int to, int outStep) {
        float[] w = work;
        inverse4(in, from, 2 * step, w, 8, 1);
        typeFour4(in[from + step], in[from + 3 * step], in[from + 5 * step], in[from + 7 * step], w, 12, 1);
        for (int i = 0; i < 4; i++) {
            out[to + i * outStep] = (w[8 + i] + w[12 + i]) * ROOT_HALF;
            out[to + (7 - i) * outStep] = (w[8 + i] - w[12 + i]) * ROOT_HALF;
        }
    }

    private void typeFour8(float[] in, int from, int step, float[] out, int to, int outStep) {
        float x0 = in[from];
        float x1 = in[from + step];
        float x2 = in[from + 2 * step];
        float x3 = in[from + 3 * step];
        float x4 = in[from + 4 * step];
        float x5 = in[from + 5 * step];
        float x6 = in[from + 6 * step];
        float x7 = in[from + 7 * step];
        float[] t = TWIDDLES;
        float[] w = work;
        forward4(
                x0 * t[8] + x7 * t[15],
                x1 * t[9] + x6 * t[14],
                x2 * t[10] + x5 * t[13],
                x3 * t[11] + x4 * t[12],
                w,
                8,
                1);
        forward4(
                x7 * t[8] - x0 * t[15],
                x1 * t[14] - x6 * t[9],
                x5 * t[10] - x2 * t[13],
                x3 * t[12] - x4 * t[11],
                w,
                12,
                1);
        out[to] = w[8];
        out[to + outStep] = (w[9] - w[15]) * ROOT_HALF;
        out[to + 2 * outStep] = (w[9] + w[15]) * ROOT_HALF;
        out[to + 3 * outStep] = (w[10] - w[14]) * ROOT_HALF;
        out[to + 4 * outStep] = (w[10] + w[14]) * ROOT_HALF;
        out[to + 5 * outStep] = (w[11] - w[13]) * ROOT_HALF;
        out[to + 6 * outStep] = (w[11] + w[13]) * ROOT_HALF;
        out[to + 7 * outStep] = -w[12];
    }
}
