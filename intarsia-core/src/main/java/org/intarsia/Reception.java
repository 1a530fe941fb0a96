package org.intarsia;

import org.intarsia.packet.PacketTally;
import org.intarsia.packet.Restored;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** A decoded picture, and which of its pixels are guesses. For a plain file there are no packets to count. Immutable. */
public final class Reception {
    private final Restored restored;
    private final PacketTally tally;

    Reception(Restored restored, PacketTally tally) {
        this.restored = restored;
        this.tally = tally;
    }

    /**
     * Returns the picture. With more than about a third of the packets lost it may lack its metadata, and a picture that
     * had a palette is then RGB.
     */
    public Picture picture() {
        return Picture.of(restored.content());
    }

    /** Returns whether the picture is all that was sent. */
    public boolean isComplete() {
        return restored.complete();
    }

    /** Returns an 8-bit grey picture that is 255 where a pixel is a guess, and 0 where it was received. */
    public Picture lostMask() {
        Layout layout = restored.content().samples().layout();
        Samples lost = restored.lost();
        Samples mask = lost == null ? new Samples(new Layout(layout.width(), layout.height(), 1, Byte.SIZE)) : lost;
        return new Picture(mask, null, Metadata.NONE);
    }

    /** Returns the number of pixels that are guesses. */
    public int lostPixels() {
        Samples lost = restored.lost();
        int count = 0;
        for (int i = 0; lost != null && i < lost.count(); i++) {
            count += lost.get(i) == 0 ? 0 : 1;
        }
        return count;
    }

    /** Returns the count of the packets. */
    public PacketCount packets() {
        return new PacketCount(tally);
    }
}
