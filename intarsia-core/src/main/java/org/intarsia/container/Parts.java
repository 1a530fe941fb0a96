package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The sections that make up each tile, in their order: the user's labels, the map of missing samples, the samples, and
 * alpha. Only the samples are always there.
 *
 * @param labels the layout of the user's label map
 * @param noData the value of the missing samples, or {@link #NO_VALUE}
 * @param separateAlpha whether alpha has a section of its own
 */
public record Parts(@Nullable Layout labels, int noData, boolean separateAlpha) {
    public static final int NO_VALUE = -1;
    public static final Parts PLAIN = new Parts(null, NO_VALUE, false);

    private static final int LABELS = 1;
    private static final int HOLES = 2;
    private static final int ALPHA = 4;

    public boolean hasHoles() {
        return noData != NO_VALUE;
    }

    public int count() {
        return 1 + Integer.bitCount(flags());
    }

    /** The layout of the section that holds a tile's samples. */
    public Layout samplesOf(Layout tile) {
        return separateAlpha ? tile.withChannels(tile.colourChannels()) : tile;
    }

    public byte[] write() {
        ByteSink sink = new ByteSink();
        sink.writeByte(flags());
        if (labels != null) {
            sink.writeByte(Header.sampleType(labels));
        }
        if (hasHoles()) {
            sink.writeVarint(noData);
        }
        return sink.toArray();
    }

    public static Parts read(ByteSource source, Layout picture) {
        int flags = source.readByte();
        require(flags <= (LABELS | HOLES | ALPHA), "its tiles have parts that need a newer version of Intarsia");
        Layout labels =
                (flags & LABELS) != 0 ? Header.layout(picture.width(), picture.height(), source.readByte()) : null;
        require(
                labels == null || (!labels.floating() && labels.channels() * labels.bits() <= 32),
                "its labels are too wide");
        int noData = (flags & HOLES) != 0 ? source.readVarint() : NO_VALUE;
        require(noData <= picture.maxValue(), "its no-data value is out of range");
        require((flags & ALPHA) == 0 || picture.hasAlpha(), "it has an alpha section but no alpha");
        return new Parts(labels, noData, (flags & ALPHA) != 0);
    }

    private int flags() {
        return (labels != null ? LABELS : 0) | (hasHoles() ? HOLES : 0) | (separateAlpha ? ALPHA : 0);
    }
}
