package org.intarsia.array;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/**
 * What the samples of a coded tile stand for, so that a wide type costs only what its values need: {@code base} plus
 * the sample, or the table's entry for it. With 64 bits, a sample is two channels of 32, the high half first.
 */
public record ValueMap(int bits, long base, long @Nullable [] table) {
    private static final int TABLE = 0;
    private static final int VARINT_BITS = 7;

    /** The map of a tile that has no section for one. */
    public static ValueMap direct(ArrayShape shape) {
        return new ValueMap(shape.bits(), -shape.bias(), null);
    }

    /** The values must rise. */
    public static ValueMap ofTable(long[] values) {
        return new ValueMap(bitsFor(values.length - 1), 0, values);
    }

    /** The narrowest of 8, 16, 32 and 64 bits that holds an unsigned number. */
    public static int bitsFor(long largest) {
        int bits = Byte.SIZE;
        while (bits < Long.SIZE && largest >>> bits != 0) {
            bits *= 2;
        }
        return bits;
    }

    /** The layout of the coded tile. */
    public Layout layout(ArrayShape shape, ChannelSet set, int width, int height) {
        return bits == Long.SIZE
                ? new Layout(width, height, 2, Integer.SIZE)
                : new Layout(width, height, set.count(), bits, shape.type() == NumberType.FLOAT32);
    }

    public long valueOf(long sample) {
        if (table == null) {
            return base + sample;
        }
        if (sample >= table.length) {
            throw new BadDataException("a sample lies outside its table of values");
        }
        return table[(int) sample];
    }

    /** Fills the row with the values of the tile's samples from this one on. */
    void expand(Samples tile, int from, long[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = valueOf(
                    bits == Long.SIZE
                            ? (long) tile.get(2 * (from + i)) << Integer.SIZE
                                    | Integer.toUnsignedLong(tile.get(2 * (from + i) + 1))
                            : Integer.toUnsignedLong(tile.get(from + i)));
        }
    }

    public byte[] write() {
        ByteSink sink = new ByteSink();
        sink.writeByte(table == null ? bits : TABLE);
        long start = table == null ? base : table[0];
        writeLong(sink, start << 1 ^ start >> (Long.SIZE - 1));
        for (int i = 1; table != null && i < table.length; i++) {
            writeLong(sink, table[i] - table[i - 1]);
        }
        return sink.toArray();
    }

    static ValueMap read(ByteSource source, ArrayShape shape) {
        require(
                !shape.type().isFloat() && shape.bits() >= Integer.SIZE,
                "it maps the values of a type that has no map");
        int kind = source.readByte();
        long folded = readLong(source);
        long start = folded >>> 1 ^ -(folded & 1);
        if (kind != TABLE) {
            require(
                    kind == Byte.SIZE || kind == Short.SIZE || kind == Integer.SIZE,
                    "its map of values needs a newer version of Intarsia");
            return new ValueMap(kind, start, null);
        }
        int count = 1;
        for (ByteSource steps = source.copy(); steps.remaining() > 0; count++) {
            readLong(steps);
        }
        long[] values = new long[count];
        values[0] = start;
        for (int i = 1; i < count; i++) {
            values[i] = values[i - 1] + readLong(source);
        }
        return ofTable(values);
    }

    private static void writeLong(ByteSink sink, long value) {
        long rest = value;
        for (; rest >>> VARINT_BITS != 0; rest >>>= VARINT_BITS) {
            sink.writeByte((int) rest | 0x80);
        }
        sink.writeByte((int) rest);
    }

    private static long readLong(ByteSource source) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += VARINT_BITS) {
            int next = source.readByte();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new BadDataException("a number before byte " + source.position() + " is too large");
    }
}
