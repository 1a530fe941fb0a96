package org.intarsia.encode.array;

import java.nio.ByteBuffer;
import java.util.List;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ChannelSet;
import org.intarsia.array.NumberType;
import org.intarsia.array.ValueMap;
import org.intarsia.array.Values;
import org.intarsia.container.Section;
import org.intarsia.picture.Area;
import org.intarsia.picture.Samples;

/**
 * A chunk that waits to be coded.
 *
 * @param tile where it lies in each of the bands
 * @param bands one from each frame of its group
 * @param leading the sections that come before those of its samples
 */
record RawChunk(ArrayShape shape, Area tile, List<byte[]> bands, List<Section> leading) {
    int frames() {
        return bands.size();
    }

    int height() {
        return tile.height() * frames();
    }

    int pixels() {
        return tile.width() * height();
    }

    /** Some channels of up to 32 bits, with the frames laid end to end. */
    Samples direct(ChannelSet set) {
        Samples samples = new Samples(ValueMap.direct(shape).layout(shape, set, tile.width(), height()));
        NumberType type = shape.type();
        int count = tile.width() * set.count();
        int bias = (int) shape.bias();
        for (int row = 0; row < height(); row++) {
            byte[] band = bands.get(row / tile.height());
            int at = startOf(row, set);
            if (set.count() == shape.channels() && bias == 0) {
                Values.store(band, at, count, samples, row * count);
                continue;
            }
            for (int i = 0; i < count; i += set.count(), at += shape.pixelBytes()) {
                for (int c = 0; c < set.count(); c++) {
                    samples.set(row * count + i + c, (int) type.get(band, at + c * type.bytes()) + bias);
                }
            }
        }
        return samples;
    }

    /** Some channels of 32 or 64 bits, each with the bias that makes it an unsigned number. */
    long[] keys(ChannelSet set) {
        long[] keys = new long[pixels() * set.count()];
        int size = shape.type().bytes();
        int step = shape.pixelBytes();
        long bias = shape.bias();
        for (int row = 0, i = 0; row < height(); row++) {
            ByteBuffer band = Values.view(bands.get(row / tile.height()), 0);
            for (int x = 0, at = startOf(row, set); x < tile.width(); x++, at += step) {
                for (int c = 0; c < set.count(); c++) {
                    keys[i++] = size == Long.BYTES
                            ? band.getLong(at + c * size) + bias
                            : Integer.toUnsignedLong(band.getInt(at + c * size) + (int) bias);
                }
            }
        }
        return keys;
    }

    private int startOf(int row, ChannelSet set) {
        int pixel = (tile.y() + row % tile.height()) * shape.width() + tile.x();
        return pixel * shape.pixelBytes() + set.first() * shape.type().bytes();
    }
}
