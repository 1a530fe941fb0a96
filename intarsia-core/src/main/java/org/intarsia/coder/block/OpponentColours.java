package org.intarsia.coder.block;

import org.intarsia.linalg.Rows;

/**
 * The tuned coder's colour transform. RGB is mixed into three cone responses in roughly linear light, so that the first
 * plane holds all the luminance even of a saturated colour. The other two hold red against green and blue against
 * yellow, scaled by how well the eye sees them, and turned by an angle that decorrelates them.
 */
public final class OpponentColours {
    /** Twists that make up half a turn. */
    public static final int TWISTS = 64;

    /** Light is taken as the square of a sample plus this share of the range, which bounds the slope near black. */
    private static final float PEDESTAL = 0.15f;

    private static final double[][] CONES = {{0.3, 0.62, 0.08}, {0.23, 0.69, 0.08}, {0.1, 0.2, 0.7}};

    /** A step along grey is as long as it is in RGB, so a price of a bit means much the same in both coders. */
    private static final double[][] OPPONENTS = {{0.866, 0.866, 0}, {5.6, -5.6, 0}, {-0.315, -0.315, 0.63}};

    private static final double[][] FROM_CONES = inverse(CONES);

    private final double[][] toPlanes;
    private final double[][] fromPlanes;
    private final float pedestal;

    OpponentColours(int twist, int maxValue) {
        toPlanes = product(rotation(twist), OPPONENTS);
        fromPlanes = inverse(toPlanes);
        pedestal = PEDESTAL * maxValue;
    }

    /** For each plane, its weights on small changes of red, green and blue about grey. */
    public static double[][] nearGrey(int twist) {
        return product(product(rotation(twist), OPPONENTS), CONES);
    }

    /** Turns rows of red, green and blue into rows of the planes. Both arrays are overwritten. */
    void forward(float[][] rows, float[][] spare) {
        for (float[] row : rows) {
            Rows.scaleAndShift(1, pedestal, row);
        }
        mixLight(CONES, rows, spare);
        mix(toPlanes, spare, rows);
    }

    /** The reverse of {@link #forward}, whose result is in {@code rows} too. */
    void inverse(float[][] rows, float[][] spare) {
        mix(fromPlanes, rows, spare);
        mixLight(FROM_CONES, spare, rows);
        for (float[] row : rows) {
            Rows.scaleAndShift(1, -pedestal, row);
        }
    }

    private static void mixLight(double[][] matrix, float[][] in, float[][] out) {
        for (float[] row : in) {
            toLight(row);
        }
        mix(matrix, in, out);
        for (float[] row : out) {
            fromLight(row);
        }
    }

    private static void toLight(float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] *= Math.abs(row[x]);
        }
    }

    /** Negative light, which only lies outside the gamut, counts as none. */
    private static void fromLight(float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (float) Math.sqrt((row[x] + Math.abs(row[x])) * 0.5f);
        }
    }

    private static void mix(double[][] matrix, float[][] in, float[][] out) {
        for (int i = 0; i < 3; i++) {
            double[] weights = matrix[i];
            Rows.mix((float) weights[0], in[0], (float) weights[1], in[1], (float) weights[2], in[2], out[i]);
        }
    }

    /** By the rational form of the circle, which needs no trigonometry: {@code t} is the tangent of half the angle. */
    private static double[][] rotation(int twist) {
        double t = 2.0 * twist / TWISTS - 1;
        double cos = (1 - t * t) / (1 + t * t);
        double sin = 2 * t / (1 + t * t);
        return new double[][] {{1, 0, 0}, {0, cos, sin}, {0, -sin, cos}};
    }

    private static double[][] product(double[][] a, double[][] b) {
        double[][] out = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                out[i][j] = a[i][0] * b[0][j] + a[i][1] * b[1][j] + a[i][2] * b[2][j];
            }
        }
        return out;
    }

    private static double[][] inverse(double[][] matrix) {
        double[][] out = new double[3][3];
        double determinant = matrix[0][0] * cofactor(matrix, 0, 0)
                + matrix[0][1] * cofactor(matrix, 0, 1)
                + matrix[0][2] * cofactor(matrix, 0, 2);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                out[j][i] = cofactor(matrix, i, j) / determinant;
            }
        }
        return out;
    }

    private static double cofactor(double[][] matrix, int row, int column) {
        double[] next = matrix[(row + 1) % 3];
        double[] last = matrix[(row + 2) % 3];
        return next[(column + 1) % 3] * last[(column + 2) % 3] - next[(column + 2) % 3] * last[(column + 1) % 3];
    }
}
