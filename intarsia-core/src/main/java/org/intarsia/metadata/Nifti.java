package org.intarsia.metadata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Changes a NIfTI-1 or NIfTI-2 header, so that a part of the volume stays where it was in the world. */
public final class Nifti {
    private static final int SPACE = 3;
    private static final int TIME = 4;
    private static final int MAX_DIMENSIONS = 7;
    private static final int EXTENDER_BYTES = 4;

    /** The quaternion's three numbers are followed by the qform's origin, and that by the sform's three rows. */
    private static final int ORIGIN = 3;

    private static final int ROWS = 6;
    private static final int ROW_LENGTH = 4;

    /** Where a version keeps its fields. */
    private record Offsets(
            int size, int dim, int pixdim, int quaternion, int toffset, int dimInfo, int sliceCode, int voxOffset) {}

    private static final Offsets FIRST = new Offsets(348, 40, 76, 256, 136, 39, 122, 108);
    private static final Offsets SECOND = new Offsets(540, 16, 104, 352, 216, 524, 496, 168);

    private final byte[] block;
    private final ByteBuffer bytes;
    private final Offsets at;

    private Nifti(byte[] block, ByteOrder order, Offsets at) {
        this.block = block;
        this.bytes = ByteBuffer.wrap(block).order(order);
        this.at = at;
    }

    /** The header at the start of a block, which it changes in place; nothing if there is none. */
    public static Optional<Nifti> of(byte[] block) {
        for (Offsets offsets : List.of(FIRST, SECOND)) {
            for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
                if (block.length >= offsets.size
                        && ByteBuffer.wrap(block).order(order).getInt() == offsets.size) {
                    return Optional.of(new Nifti(block, order, offsets));
                }
            }
        }
        return Optional.empty();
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
        for (int dimension = SPACE; dimension <= Math.min(MAX_DIMENSIONS, dim(0)); dimension++) {
            long length = Math.max(1, dim(dimension));
            select(dimension, (int) (rest % length), 1, 1);
            rest /= length;
        }
        setDim(0, Math.min(2, dim(0)));
        return block;
    }

    /** Without the extensions and the free texts, where converters note names and dates. */
    public byte[] stripped() {
        if (isSecond()) {
            // descrip and aux_file
            Arrays.fill(block, 240, 344, (byte) 0);
            bytes.putLong(at.voxOffset, at.size + EXTENDER_BYTES);
        } else {
            // data_type and db_name, then descrip and aux_file
            Arrays.fill(block, 4, 32, (byte) 0);
            Arrays.fill(block, 148, 252, (byte) 0);
            bytes.putFloat(at.voxOffset, at.size + EXTENDER_BYTES);
        }
        return Arrays.copyOf(Arrays.copyOf(block, at.size), at.size + EXTENDER_BYTES);
    }

    private void select(int dimension, int first, int step, int length) {
        double spacing = real(at.pixdim, dimension);
        if (dimension <= SPACE) {
            // The sign of pixdim[0] tells whether the third axis is mirrored.
            double distance =
                    first * (spacing > 0 ? spacing : 1) * (dimension == SPACE && real(at.pixdim, 0) < 0 ? -1 : 1);
            double[] direction = rotated(dimension - 1);
            for (int row = 0; row < SPACE; row++) {
                int start = ROWS + row * ROW_LENGTH;
                double column = real(at.quaternion, start + dimension - 1);
                add(at.quaternion, ORIGIN + row, distance * direction[row]);
                add(at.quaternion, start + SPACE, first * column);
                add(at.quaternion, start + dimension - 1, (step - 1) * column);
            }
        } else if (dimension == TIME) {
            add(at.toffset, 0, first * spacing);
        }
        add(at.pixdim, dimension, (step - 1) * spacing);
        if ((bytes.get(at.dimInfo) >> 4 & 3) == dimension && length != dim(dimension)) {
            // The order in which slices were acquired is known only for all of them.
            Arrays.fill(block, at.sliceCode, at.sliceCode + (isSecond() ? Integer.BYTES : 1), (byte) 0);
        }
        setDim(dimension, length);
    }

    /** Where the qform's rotation takes one of the three axes. */
    private double[] rotated(int axis) {
        double b = real(at.quaternion, 0);
        double c = real(at.quaternion, 1);
        double d = real(at.quaternion, 2);
        double rest = 1 - b * b - c * c - d * d;
        // As in the reference library, what rounding leaves over counts as a half turn.
        double a = rest < 1e-7 ? 0 : Math.sqrt(rest);
        return switch (axis) {
            case 0 -> new double[] {a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)};
            case 1 -> new double[] {2 * (b * c - a * d), a * a + c * c - b * b - d * d, 2 * (c * d + a * b)};
            default -> new double[] {2 * (b * d + a * c), 2 * (c * d - a * b), a * a + d * d - b * b - c * c};
        };
    }

    private boolean isSecond() {
        return at.size == SECOND.size;
    }

    private long dim(int index) {
        return isSecond() ? bytes.getLong(at.dim + index * Long.BYTES) : bytes.getShort(at.dim + index * Short.BYTES);
    }

    private void setDim(int index, long value) {
        if (isSecond()) {
            bytes.putLong(at.dim + index * Long.BYTES, value);
        } else {
            bytes.putShort(at.dim + index * Short.BYTES, (short) value);
        }
    }

    private double real(int field, int index) {
        return isSecond() ? bytes.getDouble(field + index * Double.BYTES) : bytes.getFloat(field + index * Float.BYTES);
    }

    private void add(int field, int index, double amount) {
        if (amount != 0 && isSecond()) {
            bytes.putDouble(field + index * Double.BYTES, real(field, index) + amount);
        } else if (amount != 0) {
            bytes.putFloat(field + index * Float.BYTES, (float) (real(field, index) + amount));
        }
    }
}
