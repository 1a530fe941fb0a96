package org.intarsia.imageio.webp.lossy;

/** The two inverse transforms of 4x4 blocks (sections 14.3 and 14.4): down the columns, then along the rows. */
final class InverseTransforms {
    private static final int SIDE = 4;
    private static final int AREA = SIDE * SIDE;

    /** The square root of 2 times the cosine of pi/8, less 1, in 65536ths. */
    private static final int COSINE_LESS_ONE = 20091;

    /** The square root of 2 times the sine of pi/8, in 65536ths. */
    private static final int SINE = 35468;

    private final int[] block = new int[AREA];

    /** Turns the block at {@code from} into the first coefficients of the sixteen blocks that start the array. */
    void spreadWalshHadamard(short[] coefficients, int from) {
        load(coefficients, from);
        for (int x = 0; x < SIDE; x++) {
            walshHadamard(x, SIDE);
        }
        for (int y = 0; y < SIDE; y++) {
            walshHadamard(y * SIDE, 1);
        }
        for (int i = 0; i < AREA; i++) {
            coefficients[i * AREA] = (short) ((block[i] + 3) >> 3);
        }
    }

    void addCosine(short[] coefficients, int from, Plane plane, int at) {
        load(coefficients, from);
        for (int x = 0; x < SIDE; x++) {
            cosine(x, SIDE);
        }
        for (int y = 0; y < SIDE; y++) {
            cosine(y * SIDE, 1);
            for (int x = 0, to = at + y * plane.stride; x < SIDE; x++, to++) {
                plane.put(to, plane.get(to) + ((block[y * SIDE + x] + 4) >> 3));
            }
        }
    }

    /** What {@link #addCosine} does with a block that has only its first coefficient. */
    static void addConstant(int coefficient, Plane plane, int at) {
        int value = (coefficient + 4) >> 3;
        for (int y = 0; value != 0 && y < SIDE; y++) {
            for (int x = 0, to = at + y * plane.stride; x < SIDE; x++, to++) {
                plane.put(to, plane.get(to) + value);
            }
        }
    }

    private void load(short[] coefficients, int from) {
        for (int i = 0; i < AREA; i++) {
            block[i] = coefficients[from + i];
        }
    }

    private void walshHadamard(int at, int step) {
        int outerSum = block[at] + block[at + 3 * step];
        int innerSum = block[at + step] + block[at + 2 * step];
        int innerDifference = block[at + step] - block[at + 2 * step];
        int outerDifference = block[at] - block[at + 3 * step];
        block[at] = outerSum + innerSum;
        block[at + step] = outerDifference + innerDifference;
        block[at + 2 * step] = outerSum - innerSum;
        block[at + 3 * step] = outerDifference - innerDifference;
    }

    private void cosine(int at, int step) {
        int evenSum = block[at] + block[at + 2 * step];
        int evenDifference = block[at] - block[at + 2 * step];
        int first = block[at + step];
        int third = block[at + 3 * step];
        int inner = ((first * SINE) >> 16) - third - ((third * COSINE_LESS_ONE) >> 16);
        int outer = first + ((first * COSINE_LESS_ONE) >> 16) + ((third * SINE) >> 16);
        block[at] = evenSum + outer;
        block[at + step] = evenDifference + inner;
        block[at + 2 * step] = evenDifference - inner;
        block[at + 3 * step] = evenSum - outer;
    }
}
