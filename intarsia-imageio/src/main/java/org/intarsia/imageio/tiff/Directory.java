package org.intarsia.imageio.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** The fields of one page, or of one part of EXIF data, by tag. */
final class Directory {
    static final int HEADER_BYTES = 8;

    private static final int ENTRY_BYTES = 12;
    private static final int CLASSIC_VERSION = 42;

    private final ByteOrder order;
    private final SortedMap<Integer, Field> fields = new TreeMap<>();

    Directory(ByteOrder order) {
        this.order = order;
    }

    ByteOrder order() {
        return order;
    }

    Optional<Field> get(int tag) {
        return Optional.ofNullable(fields.get(tag));
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    /** The first value of a tag, or {@link Integer#MAX_VALUE} if it is larger. */
    int number(int tag, int otherwise) {
        return get(tag).map(field -> (int) Math.min(field.number(0), Integer.MAX_VALUE))
                .orElse(otherwise);
    }

    void put(int tag, Field field) {
        fields.put(tag, field);
    }

    void putShorts(int tag, int... numbers) {
        put(tag, Field.of(Field.SHORT, order, numbers));
    }

    void putLongs(int tag, int... numbers) {
        put(tag, Field.of(Field.LONG, order, numbers));
    }

    void remove(int tag) {
        fields.remove(tag);
    }

    /** A copy with only some of the tags. */
    Directory keeping(IntPredicate tags) {
        Directory copy = new Directory(order);
        copy.fields.putAll(fields);
        copy.fields.keySet().removeIf(tag -> !tags.test(tag));
        return copy;
    }

    /** The size of {@link #toBytes}, which is even. */
    long size() {
        long size = tableBytes();
        for (Field field : fields.values()) {
            int length = field.classicLength();
            size += length > Integer.BYTES ? length + length % 2 : 0;
        }
        return size;
    }

    /** The header of a file whose only page is at this offset. */
    byte[] fileHeader(int offset) {
        byte mark = (byte) (order.equals(ByteOrder.LITTLE_ENDIAN) ? 'I' : 'M');
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(order)
                .put(mark)
                .put(mark)
                .putShort((short) CLASSIC_VERSION)
                .putInt(offset)
                .array();
    }

    /** The directory and its values, to be placed at this offset of a file. */
    byte[] toBytes(int offset) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size())).order(order);
        bytes.putShort((short) fields.size());
        int free = tableBytes();
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue().classic();
            byte[] value = field.bytes();
            bytes.putShort(entry.getKey().shortValue())
                    .putShort((short) field.type())
                    .putInt(field.count());
            if (value.length <= Integer.BYTES) {
                bytes.put(bytes.position(), value).position(bytes.position() + Integer.BYTES);
            } else {
                bytes.putInt(offset + free).put(free, value);
                free += value.length + value.length % 2;
            }
        }
        return bytes.array();
    }

    private int tableBytes() {
        return Short.BYTES + fields.size() * ENTRY_BYTES + Integer.BYTES;
    }
}
