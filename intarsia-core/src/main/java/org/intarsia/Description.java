package org.intarsia;

import java.util.Optional;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.picture.Layout;
import org.jspecify.annotations.Nullable;

/** All that a file says about its picture, but for the samples. Immutable. */
public sealed class Description permits Inspection {
    private final Layout layout;
    private final int @Nullable [] palette;
    private final Metadata metadata;

    Description(CodedPicture file) {
        layout = file.layout();
        palette = file.palette();
        metadata = Metadata.of(file.metadata());
    }

    /** Returns the width in pixels. */
    public int width() {
        return layout.width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return layout.height();
    }

    /** Returns the number of channels, as {@link Picture#channels()} does. */
    public int channels() {
        return layout.channels();
    }

    /** Returns the bits in one sample. */
    public int bits() {
        return layout.bits();
    }

    /** Returns whether the samples are floats. */
    public boolean isFloat() {
        return layout.floating();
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
