package org.intarsia.imageio.common;

import java.io.IOException;
import java.util.function.Supplier;
import org.intarsia.Picture;
import org.jspecify.annotations.Nullable;

/** Frames that are drawn over one another. It goes on from the last one shown, and starts again only to go back. */
public final class Animation {
    /** One frame as it is stored, and how it meets the canvas. */
    public record Part(Picture picture, int left, int top, boolean blend, Canvas.Disposal disposal) {}

    /** Decodes the stored frames. */
    public interface Parts {
        Part get(int index) throws IOException;
    }

    private final Supplier<Canvas> blank;
    private final Parts parts;
    private @Nullable Canvas canvas;
    private int next;

    public Animation(Supplier<Canvas> blank, Parts parts) {
        this.blank = blank;
        this.parts = parts;
    }

    public Picture show(int index) throws IOException {
        if (canvas == null || index < next) {
            canvas = blank.get();
            next = 0;
        }
        for (; next < index; next++) {
            Part part = parts.get(next);
            canvas.draw(part.picture, part.left, part.top, part.blend, part.disposal);
        }
        Part part = parts.get(index);
        next++;
        return canvas.show(part.picture, part.left, part.top, part.blend, part.disposal);
    }
}
