package org.intarsia.metadata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * Georeferencing: a little-endian TIFF file whose one directory has the fields of OGC GeoTIFF 1.1. Every coordinate is
 * a double, and is changed in place. Whatever is damaged is left as it is.
 */
public final class GeoTiff {
    private static final int DIRECTORY_AT = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int COUNT_AT = 4;
    private static final int VALUE_AT = 8;
    private static final int DOUBLE = 12;

    private static final int PIXEL_SCALE = 33550;
    private static final int INTERGRAPH_MATRIX = 33920;
    private static final int TIE_POINTS = 33922;
    private static final int MATRIX = 34264;
    private static final int RATIONAL_POLYNOMIALS = 50844;

    /** A tie point is a column, a row and a height in the raster, and then X, Y and Z in the model. */
    private static final int TIE_LENGTH = 6;

    private static final int MODEL = 3;
    private static final int MATRIX_SIDE = 4;

    // Among the rational polynomials' numbers. Each is for the row, and the next for the column.
    private static final int OFFSETS = 2;
    private static final int SCALES = 7;

    private final ByteBuffer block;

    /** The first column and row of the part. */
    private final int[] corner;

    private final int step;

    private GeoTiff(byte[] block, int left, int top, int step) {
        this.block = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        this.step = step;
        corner = new int[] {left, top};
    }

    /**
     * Changes a block for the part whose raster position (i, j) was (left + i * step, top + j * step). So where pixels
     * are areas the corner stays where it was, and where they are points each sample does.
     */
    public static byte[] cropped(byte[] block, int left, int top, int step) {
        GeoTiff fields = new GeoTiff(block, left, top, step);
        fields.moveTiePoints();
        fields.moveMatrix(fields.doubles(MATRIX));
        fields.moveMatrix(fields.doubles(INTERGRAPH_MATRIX));
        fields.movePolynomials();
        return block;
    }

    private void moveTiePoints() {
        DoubleBuffer ties = doubles(TIE_POINTS);
        DoubleBuffer scale = doubles(PIXEL_SCALE);
        // Many readers take a lone tie point to be the corner, so it moves there. They differ on a negative scale.
        boolean lone = ties.limit() == TIE_LENGTH && scale.limit() >= 2 && scale.get(1) > 0;
        for (int axis = 0; axis < 2; axis++) {
            for (int at = axis; at + MODEL < ties.limit(); at += TIE_LENGTH) {
                double fromCorner = ties.get(at) - corner[axis];
                if (lone) {
                    double towardsModel = axis == 0 ? scale.get(axis) : -scale.get(axis);
                    ties.put(at + MODEL, ties.get(at + MODEL) - fromCorner * towardsModel);
                }
                ties.put(at, lone ? 0 : fromCorner / step);
            }
            if (axis < scale.limit()) {
                scale.put(axis, scale.get(axis) * step);
            }
        }
    }

    private void moveMatrix(DoubleBuffer matrix) {
        for (int row = 0; row + MATRIX_SIDE <= Math.min(matrix.limit(), MODEL * MATRIX_SIDE); row += MATRIX_SIDE) {
            double shift = matrix.get(row) * corner[0] + matrix.get(row + 1) * corner[1];
            matrix.put(row + MATRIX_SIDE - 1, matrix.get(row + MATRIX_SIDE - 1) + shift);
            matrix.put(row, matrix.get(row) * step);
            matrix.put(row + 1, matrix.get(row + 1) * step);
        }
    }

    private void movePolynomials() {
        DoubleBuffer numbers = doubles(RATIONAL_POLYNOMIALS);
        for (int i = 0; i < 2 && SCALES + i < numbers.limit(); i++) {
            numbers.put(OFFSETS + i, (numbers.get(OFFSETS + i) - corner[1 - i]) / step);
            numbers.put(SCALES + i, numbers.get(SCALES + i) / step);
        }
    }

    /** A view of a field's numbers, which is empty if it is absent. */
    private DoubleBuffer doubles(int tag) {
        int first = DIRECTORY_AT + Short.BYTES;
        int end =
                block.limit() < first ? 0 : Math.min(block.limit(), first + block.getChar(DIRECTORY_AT) * ENTRY_BYTES);
        for (int entry = first; entry + ENTRY_BYTES <= end; entry += ENTRY_BYTES) {
            int count = block.getInt(entry + COUNT_AT);
            int at = block.getInt(entry + VALUE_AT);
            boolean sound = count > 0 && at >= end && count <= (block.limit() - at) / Double.BYTES;
            if (block.getChar(entry) == tag && block.getChar(entry + Short.BYTES) == DOUBLE && sound) {
                return ByteBuffer.wrap(block.array(), at, count * Double.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer();
            }
        }
        return DoubleBuffer.allocate(0);
    }
}
