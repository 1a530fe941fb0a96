package org.intarsia.imageio.tiff.directory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Fields in memory, by tag, to be written as a directory. */
public final class Directory {
    private final SortedMap<Integer, Field> fields = new TreeMap<>();
    private final SortedMap<Integer, Directory> children = new TreeMap<>();

    /** The first directory of a small TIFF file, such as {@link #toBlock} makes; empty if it is malformed. */
    public static Directory ofBlock(byte[] block) {
        try {
            return TiffFile.of(block).first().load(tag -> true);
        } catch (IOException malformed) {
            return new Directory();
        }
    }

    public Optional<Field> get(int tag) {
        return Optional.ofNullable(fields.get(tag));
    }

    public boolean has(int tag) {
        return fields.containsKey(tag);
    }

    public Set<Integer> tags() {
        return fields.keySet();
    }

    /** Whether the first value of a tag is this number. */
    public boolean says(int tag, int number) {
        return get(tag).filter(field -> field.number(0) == number).isPresent();
    }

    public void put(int tag, Field field) {
        if (field.count() > 0) {
            fields.put(tag, field);
        }
    }

    public void putShorts(int tag, long... numbers) {
        put(tag, Field.of(Field.SHORT, numbers));
    }

    /** Puts numbers that take 32 bits in classic TIFF. */
    public void putLongs(int tag, long... numbers) {
        put(tag, Field.of(Field.LONG8, numbers).classic());
    }

    /** Puts a directory that a tag points to, and that is written after this one. */
    public void putChild(int tag, Directory child) {
        putLongs(tag, 0);
        children.put(tag, child);
    }

    /** Takes over some of another directory's fields. */
    public void putAll(Directory other, IntPredicate tags) {
        other.fields.forEach((tag, field) -> {
            if (tags.test(tag)) {
                fields.put(tag, field);
            }
        });
        children.putAll(other.children);
        children.keySet().retainAll(fields.keySet());
    }

    public void remove(int tag) {
        children.remove(tag);
        fields.remove(tag);
    }

    /** The size of {@link #toBytes}, which is even. */
    public long size(Framing framing) {
        return ownSize(framing)
                + children.values().stream()
                        .mapToLong(child -> child.size(framing))
                        .sum();
    }

    private long ownSize(Framing framing) {
        long size = framing.tableBytes(fields.size());
        for (Field field : fields.values()) {
            int length = field.classic().bytes().length;
            size += length > framing.offsetBytes() ? length + length % 2 : 0;
        }
        return size;
    }

    /** The directory and its values, to be placed at an offset of a file, before the directory at {@code next}. */
    public byte[] toBytes(Framing framing, long offset, long next) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size(framing))).order(framing.order());
        int end = (int) ownSize(framing);
        for (Map.Entry<Integer, Directory> child : children.entrySet()) {
            byte[] childBytes = child.getValue().toBytes(framing, offset + end, 0);
            putLongs(child.getKey(), offset + end);
            bytes.put(end, childBytes);
            end += childBytes.length;
        }
        if (framing.big()) {
            bytes.putLong(fields.size());
        } else {
            bytes.putShort((short) fields.size());
        }
        int free = framing.tableBytes(fields.size());
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue().classic().in(framing.order());
            byte[] value = field.bytes();
            bytes.putShort(entry.getKey().shortValue()).putShort((short) field.type());
            framing.putOffset(bytes, field.count());
            if (value.length <= framing.offsetBytes()) {
                bytes.put(bytes.position(), value).position(bytes.position() + framing.offsetBytes());
            } else {
                framing.putOffset(bytes, offset + free);
                bytes.put(free, value);
                free += value.length + value.length % 2;
            }
        }
        framing.putOffset(bytes, next);
        return bytes.array();
    }

    /** A classic TIFF file of just this directory. */
    public byte[] toBlock(ByteOrder order) {
        Framing framing = new Framing(order, false);
        byte[] directory = toBytes(framing, framing.headerBytes(), 0);
        return ByteBuffer.allocate(framing.headerBytes() + directory.length)
                .put(framing.header(framing.headerBytes()))
                .put(directory)
                .array();
    }
}
