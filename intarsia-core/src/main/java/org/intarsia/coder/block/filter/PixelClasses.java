package org.intarsia.coder.block.filter;

import java.util.Arrays;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.linalg.Rows;

/** Sorts 4x4 squares by the energy, coherence and orientation of the gradients in the 8x8 window around them. */
public final class PixelClasses {
    public static final int SIDE = 4;

    private static final int ORIENTATIONS = 8;
    private static final int SHAPES = 1 + 2 * ORIENTATIONS;
    private static final int ENERGIES = 7;

    public static final int COUNT = ENERGIES * SHAPES;

    /** Classes share a signalled filter in groups: three energies by no orientation or one of four. */
    public static final int GROUPS = 3 * 5;

    private static final float TAN_22 = (float) (Math.sqrt(2) - 1);

    private final BlockCanvas canvas;
    private final float[] samples;
    private final int columns;
    private final float[][] rows;

    /** For the upper and lower halves of a row of windows, the sums of the gradient products xx, xy and yy. */
    private final float[][][] sums;

    private final float[][] products;

    PixelClasses(BlockCanvas canvas, float[] samples) {
        this.canvas = canvas;
        this.samples = samples;
        this.columns = squares(canvas.width);
        this.rows = new float[4][canvas.width];
        this.products = new float[3][SIDE * columns + 2];
        this.sums = new float[2][3][columns];
        sumBand(0);
    }

    static int squares(int length) {
        return (length + SIDE - 1) / SIDE;
    }

    public static int group(int pixelClass) {
        int shape = pixelClass % SHAPES;
        int orientation = shape == 0 ? 0 : 1 + (shape - 1) % ORIENTATIONS / 2;
        return Math.min(2, Math.max(0, (pixelClass / SHAPES - 1) / 2)) * 5 + orientation;
    }

    /** Classifies the next row of squares; rows must be asked for in order. */
    void classify(int squareRow, int[] classes) {
        sumBand(squareRow + 1);
        float[][] a = sums[0];
        float[][] b = sums[1];
        for (int x = 0; x < columns; x++) {
            float scale = canvas.filterScale(SIDE * x, SIDE * squareRow);
            float unit = 1 / (scale * scale);
            classes[x] = classOf(unit * (a[0][x] + b[0][x]), unit * (a[1][x] + b[1][x]), unit * (a[2][x] + b[2][x]));
        }
    }

    private static int classOf(float xx, float xy, float yy) {
        float axial = xx - yy;
        float diagonal = 2 * xy;
        float energy = xx + yy;
        int level = Math.min(ENERGIES - 1, (33 - Integer.numberOfLeadingZeros((int) energy)) >> 1);
        float spread = axial * axial + diagonal * diagonal;
        float squared = energy * energy;
        int coherence = below(0.16f * squared, spread) + below(0.6f * squared, spread);
        int eighths = below(TAN_22 * Math.abs(axial), Math.abs(diagonal))
                + below(Math.abs(axial), TAN_22 * Math.abs(diagonal));
        eighths += below(axial, 0) * (4 - 2 * eighths);
        int orientation = (eighths - below(diagonal, 0) * 2 * eighths) & (ORIENTATIONS - 1);
        return level * SHAPES + Math.min(1, coherence) * (1 + (coherence - 1) * ORIENTATIONS + orientation);
    }

    /** 1 if a is less than b. These comparisons are unpredictable, so they are done without a branch. */
    private static int below(float a, float b) {
        return Float.floatToRawIntBits(a - b) >>> 31;
    }

    /** Sums the four rows about the top of a row of squares. */
    private void sumBand(int squareRow) {
        for (float[] product : products) {
            Arrays.fill(product, 0);
        }
        for (int y = Math.max(0, SIDE * squareRow - 2); y < Math.min(SIDE * squareRow + 2, canvas.height); y++) {
            NeighbourRows.read(canvas, samples, y, 1, 0, rows[0]);
            NeighbourRows.read(canvas, samples, y, -1, 0, rows[1]);
            NeighbourRows.read(canvas, samples, y, 0, 1, rows[2]);
            NeighbourRows.read(canvas, samples, y, 0, -1, rows[3]);
            Rows.subtract(rows[0], rows[1], rows[0], canvas.width);
            Rows.subtract(rows[2], rows[3], rows[2], canvas.width);
            Rows.addProducts(rows[0], rows[0], products[0]);
            Rows.addProducts(rows[0], rows[2], products[1]);
            Rows.addProducts(rows[2], rows[2], products[2]);
        }
        for (int part = 0; part < 3; part++) {
            sumAcross(products[part], sums[squareRow % 2][part]);
        }
    }

    private static void sumAcross(float[] product, float[] out) {
        float before = product[0] + product[1];
        for (int x = 0, i = 2; x < out.length; x++, i += SIDE) {
            float after = (product[i] + product[i + 1]) + (product[i + 2] + product[i + 3]);
            out[x] = before + after;
            before = after;
        }
    }
}
