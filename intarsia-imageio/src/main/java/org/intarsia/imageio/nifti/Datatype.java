package org.intarsia.imageio.nifti;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.IntarsiaException;
import org.intarsia.SampleType;

/** A type of voxel: its code in the header, and the samples that make one. */
record Datatype(int code, SampleType type, int channels) {
    private static final List<Datatype> ALL = List.of(
            new Datatype(2, SampleType.UINT8, 1),
            new Datatype(4, SampleType.INT16, 1),
            new Datatype(8, SampleType.INT32, 1),
            new Datatype(16, SampleType.FLOAT32, 1),
            new Datatype(32, SampleType.FLOAT32, 2),
            new Datatype(64, SampleType.FLOAT64, 1),
            new Datatype(128, SampleType.UINT8, 3),
            new Datatype(256, SampleType.INT8, 1),
            new Datatype(512, SampleType.UINT16, 1),
            new Datatype(768, SampleType.UINT32, 1),
            new Datatype(1024, SampleType.INT64, 1),
            new Datatype(1280, SampleType.UINT64, 1),
            new Datatype(1792, SampleType.FLOAT64, 2),
            new Datatype(2304, SampleType.UINT8, 4));

    static Datatype ofCode(int code) throws IntarsiaException {
        for (Datatype datatype : ALL) {
            if (datatype.code == code) {
                return datatype;
            }
        }
        throw new IntarsiaException(
                switch (code) {
                    case 1 -> "its voxels are packed bits, which are not read";
                    case 1536, 2048 -> "its voxels are floats of 128 bits, which are not read";
                    default -> "the NIfTI header is damaged: it gives no known type of voxel";
                });
    }

    static Optional<Datatype> of(SampleType type, int channels) {
        return ALL.stream()
                .filter(datatype -> datatype.type == type && datatype.channels == channels)
                .findFirst();
    }

    /** One slice. The two parts of a complex number are plain bands. */
    ArrayLayout slice(int width, int height) {
        ArrayLayout layout = ArrayLayout.ofFrame(type, width, height, channels);
        return channels == 2 ? layout.withRoles(Collections.nCopies(channels, ChannelRole.BAND)) : layout;
    }
}
