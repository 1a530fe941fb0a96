package org.intarsia.metadata;

/** The header's fields that we read or write: where each lies and its type, in NIfTI-1 and in NIfTI-2. */
public enum NiftiField {
    INTENT_CODE(68, Type.INT16, 504, Type.INT32),
    DATATYPE(70, Type.INT16, 12, Type.INT16),
    BITPIX(72, Type.INT16, 14, Type.INT16),
    DIM(40, Type.INT16, 16, Type.INT64),
    PIXDIM(76, Type.FLOAT32, 104, Type.FLOAT64),
    VOX_OFFSET(108, Type.FLOAT32, 168, Type.INT64),
    SCL_SLOPE(112, Type.FLOAT32, 176, Type.FLOAT64),
    XYZT_UNITS(123, Type.INT8, 500, Type.INT32),
    DIM_INFO(39, Type.INT8, 524, Type.INT8),
    SLICE_CODE(122, Type.INT8, 496, Type.INT32),
    TOFFSET(136, Type.FLOAT32, 216, Type.FLOAT64),
    QUATERN(256, Type.FLOAT32, 352, Type.FLOAT64),
    QOFFSET(268, Type.FLOAT32, 376, Type.FLOAT64),
    /** The sform's three rows of four. */
    SROW(280, Type.FLOAT32, 400, Type.FLOAT64);

    enum Type {
        INT8(1),
        INT16(2),
        INT32(4),
        INT64(8),
        FLOAT32(4),
        FLOAT64(8);

        final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }
    }

    private final int firstOffset;
    private final Type firstType;
    private final int secondOffset;
    private final Type secondType;

    NiftiField(int firstOffset, Type firstType, int secondOffset, Type secondType) {
        this.firstOffset = firstOffset;
        this.firstType = firstType;
        this.secondOffset = secondOffset;
        this.secondType = secondType;
    }

    Type type(boolean second) {
        return second ? secondType : firstType;
    }

    int offset(boolean second, int index) {
        return (second ? secondOffset : firstOffset) + index * type(second).bytes;
    }
}
