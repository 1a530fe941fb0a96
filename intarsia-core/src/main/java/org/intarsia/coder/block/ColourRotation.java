package org.intarsia.coder.block;

import org.intarsia.entropy.BitCoder;

/**
 * The decorrelating colour transform: a rotation of RGB, so that squared error is the same on both sides of it. Two
 * angles aim the first axis, and a third turns the other two about it.
 */
public record ColourRotation(int tilt, int turn, int twist) {
    private static final int STEPS = 64;
    private static final int POWER_ROUNDS = 40;

    /** The principal axes of a 3x3 covariance, the largest first. */
    public static ColourRotation principal(double[][] covariance) {
        double[] axis = {0.6, 0.65, 0.47};
        for (int round = 0; round < POWER_ROUNDS; round++) {
            double[] next = {dot(covariance[0], axis), dot(covariance[1], axis), dot(covariance[2], axis)};
            double length = Math.sqrt(dot(next, next));
            for (int c = 0; length > 0 && c < 3; c++) {
                axis[c] = next[c] / length;
            }
        }
        double sign = axis[1] < 0 ? -1 : 1;
        int tilt = steps(StrictMath.acos(Math.max(-1, Math.min(1, sign * axis[2]))));
        int turn = steps(StrictMath.atan2(sign * axis[1], sign * axis[0]));
        double[][] rows = new ColourRotation(tilt, turn, 0).matrix();
        double across = 2 * form(covariance, rows[1], rows[2]);
        double twist =
                StrictMath.atan2(across, form(covariance, rows[1], rows[1]) - form(covariance, rows[2], rows[2])) / 2;
        return new ColourRotation(tilt, turn, Math.floorMod(Math.round(twist * STEPS / Math.PI), STEPS));
    }

    private static int steps(double angle) {
        return (int) Math.min(STEPS - 1, Math.round(Math.abs(angle) * STEPS / Math.PI));
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double form(double[][] matrix, double[] a, double[] b) {
        return a[0] * dot(matrix[0], b) + a[1] * dot(matrix[1], b) + a[2] * dot(matrix[2], b);
    }

    ColourRotation code(BitCoder coder) {
        return new ColourRotation(
                coder.codeUniform(tilt, STEPS), coder.codeUniform(turn, STEPS), coder.codeUniform(twist, STEPS));
    }

    /** One row for each plane: its weights on red, green and blue. */
    double[][] matrix() {
        double[] first = {sin(tilt) * cos(turn), sin(tilt) * sin(turn), cos(tilt)};
        double[] south = {cos(tilt) * cos(turn), cos(tilt) * sin(turn), -sin(tilt)};
        double[] east = {-sin(turn), cos(turn), 0};
        double[][] rows = {first, new double[3], new double[3]};
        for (int c = 0; c < 3; c++) {
            rows[1][c] = cos(twist) * south[c] + sin(twist) * east[c];
            rows[2][c] = cos(twist) * east[c] - sin(twist) * south[c];
        }
        return rows;
    }

    private static double sin(int steps) {
        return StrictMath.sin(Math.PI * steps / STEPS);
    }

    private static double cos(int steps) {
        return StrictMath.cos(Math.PI * steps / STEPS);
    }
}
