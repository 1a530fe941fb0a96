package org.intarsia.imageio.nifti;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;

/** A header of either version and byte order, read and changed in place. Dimensions count from 1: x, y, z, time. */
final class NiftiHeader {
    static final int FIRST_BYTES = 348;
    static final int SECOND_BYTES = 540;
    static final int MAX_DIMENSIONS = 7;

    /** After the header, these bytes say whether extensions follow. */
    private static final int EXTENDER_BYTES = 4;

    private static final int FIRST_MAGIC_AT = 344;
    private static final int SECOND_MAGIC_AT = 4;
    private static final String FIRST_MAGIC = "n+1\0";
    private static final String SECOND_MAGIC = "n+2\0\r\n\032\n";

    private final ByteBuffer bytes;
    private final boolean second;

    private NiftiHeader(ByteBuffer bytes) {
        this.bytes = bytes;
        second = bytes.getInt(0) == SECOND_BYTES;
    }

    /** The first four bytes as a header's size, in the byte order in which they are one. */
    static Optional<ByteBuffer> sized(byte[] start) {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            ByteBuffer bytes = ByteBuffer.wrap(start).order(order);
            if (start.length >= Integer.BYTES && (bytes.getInt(0) == FIRST_BYTES || bytes.getInt(0) == SECOND_BYTES)) {
                return Optional.of(bytes);
            }
        }
        return Optional.empty();
    }

    static NiftiHeader of(byte[] block) throws IntarsiaException {
        NiftiHeader header = new NiftiHeader(sized(block)
                .filter(bytes -> bytes.getInt(0) <= block.length)
                .orElseThrow(() -> new IntarsiaException("it is not a NIfTI file")));
        int magicAt = header.second ? SECOND_MAGIC_AT : FIRST_MAGIC_AT;
        if (!Bytes.matches(block, magicAt, header.second ? "n+2" : "n+1")) {
            throw new IntarsiaException("it is the header of a NIfTI or Analyze pair (.hdr and .img);"
                    + " only single .nii and .nii.gz files are read");
        }
        return header;
    }

    /** A little-endian header with unit spacing and no orientation, for voxels that follow it at once. */
    static NiftiHeader blank(boolean second) {
        int size = second ? SECOND_BYTES : FIRST_BYTES;
        NiftiHeader header = new NiftiHeader(ByteBuffer.allocate(size + EXTENDER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, size)
                .put(second ? SECOND_MAGIC_AT : FIRST_MAGIC_AT, Bytes.of(second ? SECOND_MAGIC : FIRST_MAGIC)));
        header.set(Field.VOX_OFFSET, 0, size + EXTENDER_BYTES);
        header.set(Field.SCL_SLOPE, 0, 1);
        for (int i = 0; i <= MAX_DIMENSIONS; i++) {
            header.set(Field.DIM, i, 1);
            header.set(Field.PIXDIM, i, 1);
        }
        return header;
    }

    byte[] block() {
        byte[] block = new byte[bytes.capacity()];
        bytes.get(0, block);
        return block;
    }

    ByteOrder order() {
        return bytes.order();
    }

    /** An offset inside the header, such as 0, means the usual one. */
    long voxelOffset() {
        long offset = (long) get(Field.VOX_OFFSET, 0);
        return offset < bytes.getInt(0) ? bytes.getInt(0) + EXTENDER_BYTES : offset;
    }

    int dimensions() {
        return (int) get(Field.DIM, 0);
    }

    /** The array in the order of the file, which is the reverse of the header's: slices of rows. */
    ArrayLayout layout() throws IntarsiaException {
        Datatype datatype = Datatype.ofCode((int) get(Field.DATATYPE, 0));
        int dimensions = dimensions();
        if (dimensions < 1 || dimensions > MAX_DIMENSIONS) {
            throw new IntarsiaException("the NIfTI header is damaged: it gives " + dimensions + " dimensions");
        }
        if (dimensions == 1 && datatype.channels() == 1) {
            return ArrayLayout.of(datatype.type(), length(1));
        }
        int[] frameAxes = new int[Math.max(0, dimensions - 2)];
        for (int axis = 0; axis < frameAxes.length; axis++) {
            frameAxes[axis] = length(dimensions - axis);
        }
        try {
            return datatype.slice(length(1), dimensions > 1 ? length(2) : 1).withFrameAxes(frameAxes);
        } catch (IllegalArgumentException impossible) {
            throw new IntarsiaException(String.valueOf(impossible.getMessage()), impossible);
        }
    }

    double get(Field field, int index) {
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

    /** The shortest decimal that the field holds, so that a float's 0.7 is not 0.699999988. */
    double decimal(Field field, int index) {
        double value = get(field, index);
        return second ? value : Double.parseDouble(Float.toString((float) value));
    }

    void set(Field field, int index, double value) {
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

    private int length(int dimension) throws IntarsiaException {
        long length = (long) get(Field.DIM, dimension);
        if (length < 1 || length > Integer.MAX_VALUE) {
            throw new IntarsiaException("it declares an impossible length, " + length + ", for dimension " + dimension);
        }
        return (int) length;
    }
}
