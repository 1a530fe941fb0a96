package org.intarsia.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A list of byte strings, each behind its length. Numbers travel as text, and a field may be such a list itself. */
final class Fields {
    private final ByteBuffer buffer;

    Fields(byte[] packed) {
        buffer = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Packs byte arrays, collections, maps as alternating keys and values, and anything else as its text. */
    static byte[] pack(Collection<?> values) {
        List<byte[]> fields = new ArrayList<>();
        int size = 0;
        for (Object value : values) {
            byte[] field = bytesOf(value);
            fields.add(field);
            size += Integer.BYTES + field.length;
        }
        ByteBuffer packed = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        for (byte[] field : fields) {
            packed.putInt(field.length).put(field);
        }
        return packed.array();
    }

    boolean hasMore() {
        return buffer.hasRemaining();
    }

    byte[] bytes() {
        byte[] field = new byte[buffer.getInt()];
        buffer.get(field);
        return field;
    }

    String text() {
        return new String(bytes(), UTF_8);
    }

    int integer() {
        return Integer.parseInt(text());
    }

    double real() {
        return Double.parseDouble(text());
    }

    Fields list() {
        return new Fields(bytes());
    }

    /** The rest of the fields, as numbers. */
    int[] integers() {
        List<Integer> numbers = new ArrayList<>();
        while (hasMore()) {
            numbers.add(integer());
        }
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The rest of the fields, as alternating names and values. */
    Map<String, byte[]> named() {
        Map<String, byte[]> values = new LinkedHashMap<>();
        while (hasMore()) {
            values.put(text(), bytes());
        }
        return values;
    }

    private static byte[] bytesOf(Object value) {
        if (value instanceof byte[] bytes) {
            return bytes;
        }
        if (value instanceof Collection<?> values) {
            return pack(values);
        }
        if (value instanceof Map<?, ?> map) {
            List<Object> flat = new ArrayList<>();
            map.forEach((key, entry) -> flat.addAll(List.of(key, entry)));
            return pack(flat);
        }
        return value.toString().getBytes(UTF_8);
    }
}
