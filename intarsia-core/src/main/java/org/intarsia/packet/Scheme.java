package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.container.Header;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;

/**
 * How a stream carries its picture.
 *
 * @param continuous whether a mean of samples is a fair sample, which it is not for labels, indices or no-data values
 * @param indexed whether the samples index a palette
 */
public record Scheme(Layout layout, PieceUnit unit, boolean continuous, boolean indexed) {
    private static final int UNIT_MASK = 3;
    private static final int CONTINUOUS = 4;
    private static final int INDEXED = 8;

    public Scheme withUnit(PieceUnit other) {
        return new Scheme(layout, other, continuous, indexed);
    }

    /** What can be shown without the shared block: the picture's own samples, or else their colours. */
    Layout sketchLayout() {
        return indexed ? new Layout(layout.width(), layout.height(), 3, Byte.SIZE) : layout;
    }

    void write(ByteSink sink) {
        sink.writeVarint(layout.width());
        sink.writeVarint(layout.height());
        sink.writeByte(Header.sampleType(layout));
        sink.writeByte(unit.tag() | (continuous ? CONTINUOUS : 0) | (indexed ? INDEXED : 0));
    }

    static Scheme read(ByteSource source) {
        Layout layout = Header.layout(source.readVarint(), source.readVarint(), source.readByte());
        int flags = source.readByte();
        require(flags <= (UNIT_MASK | CONTINUOUS | INDEXED), "its packets need a newer version of Intarsia");
        Scheme scheme = new Scheme(
                layout, PieceUnit.byTag(flags & UNIT_MASK), (flags & CONTINUOUS) != 0, (flags & INDEXED) != 0);
        require(!scheme.continuous || (layout.bits() <= 16 && !scheme.indexed), "its packets contradict themselves");
        require(!scheme.indexed || layout.pixels() <= Layout.MAX_SAMPLES / 3, "its size is over the limit");
        return scheme;
    }
}
