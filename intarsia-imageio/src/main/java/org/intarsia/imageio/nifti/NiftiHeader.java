package org.intarsia.imageio.nifti;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.intarsia.ArrayLayout;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.metadata.Nifti;
import org.intarsia.metadata.NiftiField;

/** What a single file's header says of its voxels. The block is the header and whatever else precedes them. */
record NiftiHeader(byte[] block, Nifti fields) {
    private static final int FIRST_MAGIC_AT = 344;
    private static final int SECOND_MAGIC_AT = 4;

    static NiftiHeader of(byte[] block) throws IntarsiaException {
        Nifti fields = Nifti.of(block).orElseThrow(() -> new IntarsiaException("it is not a NIfTI file"));
        boolean second = fields.size() == Nifti.SECOND_BYTES;
        if (!Bytes.matches(block, second ? SECOND_MAGIC_AT : FIRST_MAGIC_AT, second ? "n+2" : "n+1")) {
            throw new IntarsiaException("it is the header of a NIfTI or Analyze pair (.hdr and .img);"
                    + " only single .nii and .nii.gz files are read");
        }
        return new NiftiHeader(block, fields);
    }

    /** A little-endian header with unit spacing and no orientation, for voxels that follow it at once. */
    static NiftiHeader blank(boolean second) {
        int size = second ? Nifti.SECOND_BYTES : Nifti.FIRST_BYTES;
        byte[] block = ByteBuffer.allocate(size + Nifti.EXTENDER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, size)
                .put(second ? SECOND_MAGIC_AT : FIRST_MAGIC_AT, Bytes.of(second ? "n+2\0\r\n\032\n" : "n+1"))
                .array();
        Nifti fields = Nifti.of(block).orElseThrow();
        fields.set(NiftiField.VOX_OFFSET, 0, block.length);
        fields.set(NiftiField.SCL_SLOPE, 0, 1);
        for (int i = 0; i <= Nifti.MAX_DIMENSIONS; i++) {
            fields.set(NiftiField.DIM, i, 1);
            fields.set(NiftiField.PIXDIM, i, 1);
        }
        return new NiftiHeader(block, fields);
    }

    /** An offset inside the header, such as 0, means the usual one. */
    long voxelOffset() {
        long offset = (long) fields.get(NiftiField.VOX_OFFSET, 0);
        return offset < fields.size() ? fields.size() + Nifti.EXTENDER_BYTES : offset;
    }

    /** The array in the order of the file, which is the reverse of the header's: slices of rows. */
    ArrayLayout layout() throws IntarsiaException {
        Datatype datatype = Datatype.ofCode((int) fields.get(NiftiField.DATATYPE, 0));
        int dimensions = (int) fields.get(NiftiField.DIM, 0);
        if (dimensions < 1 || dimensions > Nifti.MAX_DIMENSIONS) {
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

    /** The shortest decimal that the field holds, so that a float's 0.7 is not 0.699999988. */
    double decimal(NiftiField field, int index) {
        double value = fields.get(field, index);
        return fields.size() == Nifti.SECOND_BYTES ? value : Double.parseDouble(Float.toString((float) value));
    }

    private int length(int dimension) throws IntarsiaException {
        long length = (long) fields.get(NiftiField.DIM, dimension);
        if (length < 1 || length > Integer.MAX_VALUE) {
            throw new IntarsiaException("it declares an impossible length, " + length + ", for dimension " + dimension);
        }
        return (int) length;
    }
}
