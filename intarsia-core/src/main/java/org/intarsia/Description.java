package org.intarsia;

import java.util.Optional;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.CodedArray;
import org.intarsia.inspect.CodedPicture;
import org.jspecify.annotations.Nullable;

/** All that a file says about its picture, but for the samples. Immutable. */
public sealed class Description permits Inspection {
    private final ArrayShape shape;
    private final int @Nullable [] palette;
    private final Metadata metadata;

    Description(CodedPicture file) {
        metadata = Metadata.of(file.metadata());
        shape = PictureSource.shapeOf(file.layout(), metadata);
        palette = file.palette();
    }

    Description(CodedArray file) {
        shape = file.grid().shape();
        palette = file.shared().palette();
        metadata = PictureSource.withType(Metadata.of(file.shared().metadata()), shape);
    }

    /** Returns the shape and the type, which tell the frames of a stack too. */
    public ArrayLayout layout() {
        return new ArrayLayout(shape);
    }

    /** Returns the width in pixels. */
    public int width() {
        return shape.width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return shape.height();
    }

    /** Returns the number of channels, as {@link Picture#channels()} does. */
    public int channels() {
        return shape.channels();
    }

    /** Returns the bits in one sample. */
    public int bits() {
        return shape.bits();
    }

    /** Returns whether the samples are floats. */
    public boolean isFloat() {
        return shape.type().isFloat();
    }

    /** Returns the colours, as 0xAARRGGBB, that the samples index. */
    public Optional<int[]> palette() {
        return Optional.ofNullable(palette).map(int[]::clone);
    }

    /** Returns the blocks that travel with the picture. */
    public Metadata metadata() {
        return metadata;
    }
}
