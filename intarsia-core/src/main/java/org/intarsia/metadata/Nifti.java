package org.intarsia.metadata;

import static org.intarsia.metadata.NiftiField.DIM;
import static org.intarsia.metadata.NiftiField.DIM_INFO;
import static org.intarsia.metadata.NiftiField.PIXDIM;
import static org.intarsia.metadata.NiftiField.QOFFSET;
import static org.intarsia.metadata.NiftiField.QUATERN;
import static org.intarsia.metadata.NiftiField.SLICE_CODE;
import static org.intarsia.metadata.NiftiField.SROW;
import static org.intarsia.metadata.NiftiField.TOFFSET;
import static org.intarsia.metadata.NiftiField.VOX_OFFSET;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A NIfTI header of either version and byte order, read and changed in place. Dimensions count from 1: x, y, z, time.
 * A part of the volume keeps its place in the world.
 */
public final class Nifti {
    public static final int FIRST_BYTES = 348;
    public static final int SECOND_BYTES = 540;
    public static final int MAX_DIMENSIONS = 7;
    public static final int TIME = 4;

    /** After the header, these bytes say whether extensions follow. */
    public static final int EXTENDER_BYTES = 4;

    private static final int SPACE = 3;

    private final byte[] block;
    private final ByteBuffer bytes;
    private final boolean second;

    private Nifti(byte[] block, ByteOrder order) {
        this.block = block;
        bytes = ByteBuffer.wrap(block).order(order);
        second = size() == SECOND_BYTES;
    }

    /** The size that the first four bytes give, in either order, if it is a header's; otherwise 0. */
    public static int sizeOf(byte[] start) {
        int first = start.length < Integer.BYTES ? 0 : ByteBuffer.wrap(start).getInt();
        for (int size : List.of(FIRST_BYTES, SECOND_BYTES)) {
            if (first == size || first == Integer.reverseBytes(size)) {
                return size;
            }
        }
        return 0;
    }

    /** The header at the start of a block; nothing if there is none. */
    public static Optional<Nifti> of(byte[] block) {
        int size = sizeOf(block);
        return size == 0 || size > block.length
                ? Optional.empty()
                : Optional.of(new Nifti(block, block[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    }

    public int size() {
        return bytes.getInt(0);
    }

    public ByteOrder order() {
        return bytes.order();
    }

    public double get(NiftiField field, int index) {
        int at = field.offset(second, index);
        return switch (field.type(second)) {
            case INT8 -> bytes.get(at);
            case INT16 -> bytes.getShort(at);
            case INT32 -> bytes.getInt(at);
            case INT64 -> (double) bytes.getLong(at);
            case FLOAT32 -> bytes.getFloat(at);
            case FLOAT64 -> bytes.getDouble(at);
        };
    }

    public void set(NiftiField field, int index, double value) {
        int at = field.offset(second, index);
        switch (field.type(second)) {
            case INT8 -> bytes.put(at, (byte) value);
            case INT16 -> bytes.putShort(at, (short) value);
            case INT32 -> bytes.putInt(at, (int) value);
            case INT64 -> bytes.putLong(at, (long) value);
            case FLOAT32 -> bytes.putFloat(at, (float) value);
            case FLOAT64 -> bytes.putDouble(at, value);
        }
    }

    /** Voxel (i, j) of each slice was voxel (left + i * step, top + j * step). */
    public byte[] cropped(int left, int top, int step, int width, int height) {
        select(1, left, step, width);
        select(2, top, step, height);
        return block;
    }

    /** Only one slice is left, counted through all later dimensions. */
    public byte[] ofSlice(int slice) {
        long rest = slice;
        for (int dimension = SPACE; dimension <= Math.min(MAX_DIMENSIONS, get(DIM, 0)); dimension++) {
            long length = Math.max(1, (long) get(DIM, dimension));
            select(dimension, (int) (rest % length), 1, 1);
            rest /= length;
        }
        set(DIM, 0, Math.min(2, get(DIM, 0)));
        return block;
    }

    /** Without the extensions and the free texts, where converters note names and dates. */
    public byte[] stripped() {
        if (second) {
            // descrip and aux_file
            Arrays.fill(block, 240, 344, (byte) 0);
        } else {
            // data_type and db_name, then descrip and aux_file
            Arrays.fill(block, 4, 32, (byte) 0);
            Arrays.fill(block, 148, 252, (byte) 0);
        }
        set(VOX_OFFSET, 0, size() + EXTENDER_BYTES);
        return Arrays.copyOf(Arrays.copyOf(block, size()), size() + EXTENDER_BYTES);
    }

    private void select(int dimension, int first, int step, int length) {
        double spacing = get(PIXDIM, dimension);
        if (dimension <= SPACE) {
            // The sign of pixdim[0] tells whether the third axis is mirrored.
            int sign = dimension == SPACE && get(PIXDIM, 0) < 0 ? -1 : 1;
            double distance = first * (spacing > 0 ? spacing : 1) * sign;
            double[] direction = rotated(dimension - 1);
            for (int row = 0; row < SPACE; row++) {
                int start = row * (SPACE + 1);
                double column = get(SROW, start + dimension - 1);
                add(QOFFSET, row, distance * direction[row]);
                add(SROW, start + SPACE, first * column);
                add(SROW, start + dimension - 1, (step - 1) * column);
            }
        } else if (dimension == TIME) {
            add(TOFFSET, 0, first * spacing);
        }
        add(PIXDIM, dimension, (step - 1) * spacing);
        if (((int) get(DIM_INFO, 0) >> 4 & 3) == dimension && length != get(DIM, dimension)) {
            // The order in which slices were acquired is known only for all of them.
            set(SLICE_CODE, 0, 0);
        }
        set(DIM, dimension, length);
    }

    /** Where the qform's rotation takes one of the three axes. */
    private double[] rotated(int axis) {
        double b = get(QUATERN, 0);
        double c = get(QUATERN, 1);
        double d = get(QUATERN, 2);
        double rest = 1 - b * b - c * c - d * d;
        // As in the reference library, what rounding leaves over counts as a half turn.
        double a = rest < 1e-7 ? 0 : Math.sqrt(rest);
        return switch (axis) {
            case 0 -> new double[] {a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)};
            case 1 -> new double[] {2 * (b * c - a * d), a * a + c * c - b * b - d * d, 2 * (c * d + a * b)};
            default -> new double[] {2 * (b * d + a * c), 2 * (c * d - a * b), a * a + d * d - b * b - c * c};
        };
    }

    private void add(NiftiField field, int index, double amount) {
        if (amount != 0) {
            set(field, index, get(field, index) + amount);
        }
    }
}
