package org.intarsia.imageio.tiff.directory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The value of a TIFF tag: a type, and one or more values of it in some byte order. */
public record Field(int type, ByteOrder order, byte[] bytes) {
    public static final int BYTE = 1;
    public static final int ASCII = 2;
    public static final int SHORT = 3;
    public static final int LONG = 4;
    public static final int RATIONAL = 5;
    public static final int UNDEFINED = 7;
    public static final int DOUBLE = 12;
    public static final int LONG8 = 16;

    private static final int SIGNED_RATIONAL = 10;
    private static final int FLOAT = 11;
    private static final int DIRECTORY = 13;
    private static final int SIGNED_LONG8 = 17;
    private static final int DIRECTORY8 = 18;
    private static final long MAX_LONG = 0xFFFFFFFFL;

    /** The bytes in one value of each type, or 0 if there is no such type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    public static int sizeOf(int type) {
        return type < SIZES.length ? SIZES[type] : 0;
    }

    /** A field of whole numbers; for RATIONAL, numerators and denominators in turn. */
    public static Field of(int type, long... numbers) {
        int size = wordOf(type);
        byte[] bytes = new byte[numbers.length * size];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (numbers[i / size] >>> (i % size * Byte.SIZE));
        }
        return ofBytes(type, bytes);
    }

    /** A field whose values are these little-endian bytes. */
    public static Field ofBytes(int type, byte[] bytes) {
        return new Field(type, ByteOrder.LITTLE_ENDIAN, bytes);
    }

    public static Field ofText(byte[] text) {
        return ofBytes(ASCII, Arrays.copyOf(text, text.length + 1));
    }

    public int count() {
        return bytes.length / sizeOf(type);
    }

    /** One value as an unsigned number; one too large for a long is given as the largest. */
    public long number(int index) {
        return switch (sizeOf(type)) {
            case Byte.BYTES -> bytes[index] & 0xFF;
            case Short.BYTES -> view().getChar(index * Short.BYTES);
            case Integer.BYTES -> Integer.toUnsignedLong(view().getInt(index * Integer.BYTES));
            default -> view().getLong(index * Long.BYTES) < 0 ? Long.MAX_VALUE : view().getLong(index * Long.BYTES);
        };
    }

    public long[] numbers() {
        return IntStream.range(0, count()).mapToLong(this::number).toArray();
    }

    /** One value of any numeric type. A fraction over zero is infinite or not a number. */
    public double real(int index) {
        int at = index * sizeOf(type);
        return switch (type) {
            case RATIONAL ->
                (double) Integer.toUnsignedLong(view().getInt(at))
                        / Integer.toUnsignedLong(view().getInt(at + Integer.BYTES));
            case SIGNED_RATIONAL -> (double) view().getInt(at) / view().getInt(at + Integer.BYTES);
            case FLOAT -> view().getFloat(at);
            case DOUBLE -> view().getDouble(at);
            default -> (double) number(index);
        };
    }

    public double[] reals() {
        return IntStream.range(0, count()).mapToDouble(this::real).toArray();
    }

    /** The bytes without the zeros that close them. */
    public byte[] text() {
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(bytes, length);
    }

    /** Whether the values are the positions of further directories. */
    public boolean isPointer() {
        return type == DIRECTORY || type == DIRECTORY8;
    }

    public Field in(ByteOrder other) {
        int word = wordOf(type);
        if (order.equals(other) || word == 1) {
            return this;
        }
        byte[] swapped = new byte[bytes.length];
        for (int i = 0; i < swapped.length; i++) {
            swapped[i] = bytes[i ^ (word - 1)];
        }
        return new Field(type, other, swapped);
    }

    /** The field in a type that classic TIFF has, if its values allow. */
    public Field classic() {
        boolean narrows = type >= LONG8
                && type != SIGNED_LONG8
                && Arrays.stream(numbers()).allMatch(number -> number <= MAX_LONG);
        return narrows ? of(LONG, numbers()) : this;
    }

    private static int wordOf(int type) {
        return type == RATIONAL || type == SIGNED_RATIONAL ? Integer.BYTES : sizeOf(type);
    }

    private ByteBuffer view() {
        return ByteBuffer.wrap(bytes).order(order);
    }
}
