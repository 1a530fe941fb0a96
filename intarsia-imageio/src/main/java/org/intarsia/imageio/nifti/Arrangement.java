package org.intarsia.imageio.nifti;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.ChannelRole;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Resolution;
import org.intarsia.SampleType;
import org.intarsia.metadata.Nifti;
import org.intarsia.metadata.NiftiField;

/**
 * Where the axes of an array from another format go. NIfTI's first four dimensions are x, y, z and time, and it keeps
 * the values of one voxel along the fifth. Axes without such names fill the free dimensions, the fastest first.
 */
final class Arrangement {
    private static final String NAMED = "ZTC";
    private static final int FIRST_FRAME_DIMENSION = 3;
    private static final int VALUES = 5;
    private static final int VECTOR_INTENT = 1007;
    private static final int MILLIMETRES_IN_A_METRE = 1000;

    private final ArrayLayout layout;
    private final Datatype datatype;
    private final int[] lengths = new int[Nifti.MAX_DIMENSIONS + 1];
    private final Axis[] axes = new Axis[Nifti.MAX_DIMENSIONS + 1];

    /** How many frames of the source a step along each dimension passes. */
    private final int[] frameSteps = new int[Nifti.MAX_DIMENSIONS + 1];

    private int dimensions;

    Arrangement(ArrayLayout layout, Metadata metadata) {
        this.layout = layout;
        SampleType type =
                switch (layout.type()) {
                    case BOOL -> SampleType.UINT8;
                    case FLOAT16 -> SampleType.FLOAT32;
                    default -> layout.type();
                };
        boolean colour = layout.type() == SampleType.UINT8 && !layout.roles().contains(ChannelRole.BAND);
        datatype = Datatype.of(type, colour ? layout.channels() : 1)
                .or(() -> Datatype.of(type, 1))
                .orElseThrow();
        int[] frameAxes = layout.frameAxes();
        int rank = layout.shape().length;
        List<Axis> given = metadata.axes().size() == rank && rank > 1 ? metadata.axes() : List.of();
        Optional<Resolution> resolution = metadata.resolution().map(stated -> stated.in(Resolution.Unit.METRE));
        place(1, layout.width(), side(given, frameAxes.length + 1, 'X', resolution));
        if (rank > 1) {
            place(2, layout.height(), side(given, frameAxes.length, 'Y', resolution));
        }
        if (splitsChannels()) {
            place(VALUES, layout.channels(), new Axis('C'));
        }
        placeFrameAxes(frameAxes, given);
    }

    Datatype datatype() {
        return datatype;
    }

    /** Whether each channel is a volume of its own. */
    boolean splitsChannels() {
        return datatype.channels() < layout.channels();
    }

    long slices() {
        return (long) layout.frames() * (splitsChannels() ? layout.channels() : 1);
    }

    /** The frame of the source that a slice of the file shows. */
    int frame(long slice) {
        int frame = 0;
        for (int dimension = FIRST_FRAME_DIMENSION; dimension <= dimensions; dimension++) {
            frame += index(slice, dimension) * frameSteps[dimension];
        }
        return frame;
    }

    /** The channel that a slice shows, if they are split. */
    int channel(long slice) {
        return index(slice, VALUES);
    }

    /** A header of NIfTI-1, or of NIfTI-2 if a dimension is too long for that. */
    NiftiHeader header(Consumer<Notice> notices) {
        NiftiHeader header = NiftiHeader.blank(Arrays.stream(lengths).anyMatch(length -> length > Short.MAX_VALUE));
        header.fields().set(NiftiField.DATATYPE, 0, datatype.code());
        header.fields()
                .set(NiftiField.BITPIX, 0, datatype.channels() * datatype.type().bits());
        header.fields().set(NiftiField.INTENT_CODE, 0, splitsChannels() ? VECTOR_INTENT : 0);
        header.fields().set(NiftiField.DIM, 0, dimensions);
        for (int dimension = 1; dimension <= dimensions; dimension++) {
            if (lengths[dimension] > 0) {
                header.fields().set(NiftiField.DIM, dimension, lengths[dimension]);
                Spacing.set(header, dimension, axes[dimension], notices);
            }
        }
        return header;
    }

    private void placeFrameAxes(int[] frameAxes, List<Axis> given) {
        boolean[] placed = new boolean[frameAxes.length];
        for (boolean byName : new boolean[] {true, false}) {
            for (int i = frameAxes.length - 1, step = 1; i >= 0; step *= frameAxes[i--]) {
                Axis axis = given.isEmpty() ? new Axis('Q') : given.get(i);
                int dimension = FIRST_FRAME_DIMENSION + (byName ? NAMED.indexOf(axis.name()) : 0);
                while (!byName && dimension < lengths.length && lengths[dimension] > 0) {
                    dimension++;
                }
                if (!placed[i] && dimension == lengths.length) {
                    throw new IllegalArgumentException(
                            "NIfTI cannot hold more than " + Nifti.MAX_DIMENSIONS + " axes; write .npy instead");
                }
                if (!placed[i] && dimension >= FIRST_FRAME_DIMENSION && lengths[dimension] == 0) {
                    place(dimension, frameAxes[i], axis);
                    frameSteps[dimension] = step;
                    placed[i] = true;
                }
            }
        }
    }

    private void place(int dimension, int length, Axis axis) {
        lengths[dimension] = length;
        axes[dimension] = axis;
        dimensions = Math.max(dimensions, dimension);
    }

    private int index(long slice, int dimension) {
        long rest = slice;
        for (int faster = FIRST_FRAME_DIMENSION; faster < dimension; faster++) {
            rest /= Math.max(1, lengths[faster]);
        }
        return (int) (rest % Math.max(1, lengths[dimension]));
    }

    /** A side of the frames, with the spacing that its axis has, or else the one that the resolution implies. */
    private static Axis side(List<Axis> given, int index, char name, Optional<Resolution> resolution) {
        if (!given.isEmpty() && given.get(index).spacing() != 0) {
            return given.get(index);
        }
        boolean metric = resolution
                .filter(stated -> stated.unit() == Resolution.Unit.METRE)
                .isPresent();
        return resolution
                .map(stated -> (metric ? MILLIMETRES_IN_A_METRE : 1) / (name == 'X' ? stated.x() : stated.y()))
                .filter(Double::isFinite)
                .map(spacing -> new Axis(name, spacing, metric ? "mm" : ""))
                .orElse(new Axis(name));
    }
}
