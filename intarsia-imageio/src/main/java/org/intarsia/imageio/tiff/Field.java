package org.intarsia.imageio.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The value of a TIFF tag: a type, and a view of bytes in the file's order. */
record Field(int type, ByteBuffer value) {
    static final int BYTE = 1;
    static final int SHORT = 3;
    static final int LONG = 4;
    static final int UNDEFINED = 7;

    private static final int LONG8 = 16;

    /** The bytes in one value of each type, or 0 if there is no such type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    static int sizeOf(int type) {
        return type < SIZES.length ? SIZES[type] : 0;
    }

    /** A field of SHORT or LONG numbers. */
    static Field of(int type, ByteOrder order, int... numbers) {
        ByteBuffer value = ByteBuffer.allocate(numbers.length * sizeOf(type)).order(order);
        for (int number : numbers) {
            if (type == SHORT) {
                value.putShort((short) number);
            } else {
                value.putInt(number);
            }
        }
        return new Field(type, value.rewind());
    }

    int count() {
        return value.limit() / sizeOf(type);
    }

    /** One value as an unsigned number; one too large for a long is given as the largest. */
    long number(int index) {
        return switch (sizeOf(type)) {
            case Byte.BYTES -> value.get(index) & 0xFF;
            case Short.BYTES -> value.getChar(index * Short.BYTES);
            case Integer.BYTES -> Integer.toUnsignedLong(value.getInt(index * Integer.BYTES));
            default -> value.getLong(index * Long.BYTES) < 0 ? Long.MAX_VALUE : value.getLong(index * Long.BYTES);
        };
    }

    /** The field without BigTIFF's 64-bit integers, which a file that fits in an array never needs. */
    Field classic() {
        if (type < LONG8) {
            return this;
        }
        int[] numbers = new int[count()];
        Arrays.setAll(numbers, i -> (int) Math.min(number(i), Integer.MAX_VALUE));
        return of(LONG, value.order(), numbers);
    }

    int classicLength() {
        return type < LONG8 ? value.limit() : count() * Integer.BYTES;
    }

    byte[] bytes() {
        byte[] bytes = new byte[value.limit()];
        value.get(0, bytes);
        return bytes;
    }
}
