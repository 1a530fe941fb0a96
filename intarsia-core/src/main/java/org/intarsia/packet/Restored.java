package org.intarsia.packet;

import org.intarsia.container.Content;
import org.intarsia.container.FileDecoder;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/**
 * A picture from whatever has arrived.
 *
 * @param lost 255 where a pixel is a guess and 0 where it was received; null if none is a guess
 * @param complete whether it is all that was sent, the palette and the metadata too
 */
public record Restored(Content content, @Nullable Samples lost, boolean complete) {
    private static final int GUESSED = 255;

    static Restored of(Content content, boolean[] received, boolean complete) {
        Layout layout = content.samples().layout();
        Samples lost = new Samples(new Layout(layout.width(), layout.height(), 1, Byte.SIZE));
        for (int i = 0; i < received.length; i++) {
            lost.set(i, received[i] ? 0 : GUESSED);
        }
        return new Restored(content, lost, complete);
    }

    /** The part that a file's decoder would give for this crop and scale. */
    public Restored view(Area crop, int scale) {
        Content part = new Content(view(content.samples(), crop, scale), content.palette(), content.metadata());
        return new Restored(part, lost == null ? null : view(lost, crop, scale), complete);
    }

    static Samples view(Samples whole, Area crop, int scale) {
        if (scale == 1 && crop.equals(whole.layout().area())) {
            return whole;
        }
        Area window = FileDecoder.reduce(crop, scale);
        Area from = new Area(window.x() * scale, window.y() * scale, crop.width(), crop.height()).intersect(crop);
        return Samples.of(whole.read(from).subsample(scale));
    }
}
