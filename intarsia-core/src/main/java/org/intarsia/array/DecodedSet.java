package org.intarsia.array;

import java.nio.ByteBuffer;
import org.intarsia.picture.Area;
import org.intarsia.picture.Samples;

/** Some channels of a chunk, with its frames laid end to end. They stay as narrow as they were coded until they are read. */
public record DecodedSet(ChannelSet channels, ValueMap map, Samples samples) {
    long bytes() {
        long[] table = map.table();
        return (long) samples.count()
                        * ValueMap.bitsFor(
                                Integer.toUnsignedLong(samples.layout().maxValue()))
                        / Byte.SIZE
                + (table == null ? 0 : (long) table.length * Long.BYTES);
    }

    /**
     * Writes the values of what one frame of the chunk shares with a region.
     *
     * @param frame counts from the group's first
     */
    void copy(ArrayShape shape, int frame, Area tile, Area region, byte[] out) {
        Area common = tile.intersect(region);
        NumberType type = shape.type();
        int count = common.width() * channels.count();
        boolean sameStorage = channels.count() == shape.channels()
                && map.table() == null
                && map.bits() == shape.bits()
                && map.bits() < Long.SIZE;
        long[] row = new long[sameStorage ? 0 : count];
        ByteBuffer view = Values.view(out, 0);
        for (int y = common.y(); y < common.bottom(); y++) {
            int from =
                    ((frame * tile.height() + y - tile.y()) * tile.width() + common.x() - tile.x()) * channels.count();
            int at = ((y - region.y()) * region.width() + common.x() - region.x()) * shape.pixelBytes();
            if (sameStorage) {
                Values.load(samples, from, count, out, at);
                Values.add(out, at, at + count * type.bytes(), type, map.base());
            } else {
                map.expand(samples, from, row);
                scatter(row, view, at + channels.first() * type.bytes(), shape);
            }
        }
    }

    private void scatter(long[] row, ByteBuffer out, int start, ArrayShape shape) {
        int size = shape.type().bytes();
        int step = shape.pixelBytes();
        int count = channels.count();
        for (int c = 0; c < count; c++) {
            for (int i = c, at = start + c * size; i < row.length; i += count, at += step) {
                switch (size) {
                    case Byte.BYTES -> out.put(at, (byte) row[i]);
                    case Short.BYTES -> out.putShort(at, (short) row[i]);
                    case Integer.BYTES -> out.putInt(at, (int) row[i]);
                    default -> out.putLong(at, row[i]);
                }
            }
        }
    }
}
