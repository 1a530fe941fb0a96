package org.intarsia.imageio.stack;

import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;

/** A source whose layout, palette and metadata are known from the start. */
abstract class Described implements ArraySource {
    private final ArrayLayout layout;
    private final FrameInfo shared;

    Described(ArrayLayout layout, FrameInfo shared) {
        this.layout = layout;
        this.shared = shared;
    }

    @Override
    public final ArrayLayout layout() {
        return layout;
    }

    @Override
    public final Optional<int[]> palette() {
        return shared.palette();
    }

    @Override
    public final Metadata metadata() {
        return shared.metadata();
    }
}
