package org.intarsia.imageio.tiff.directory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.intarsia.IntarsiaException;

/** A directory in a file. A value is read only when it is asked for, so no declared count is allocated. */
public final class StoredDirectory {
    /** Beyond any file, and small enough to multiply by the size of a value. */
    private static final long MAX_COUNT = 1L << 56;

    private record Entry(int type, long count, long position) {
        long length() {
            return count * Field.sizeOf(type);
        }
    }

    private final TiffFile file;
    private final long offset;
    private final ByteBuffer table;
    private final SortedMap<Integer, Entry> entries = new TreeMap<>();

    StoredDirectory(TiffFile file, long offset, ByteBuffer table) {
        this.file = file;
        this.offset = offset;
        this.table = table;
        Framing framing = file.framing();
        for (int at = framing.countBytes(); at + framing.entryBytes() < table.limit(); at += framing.entryBytes()) {
            int type = table.getChar(at + Short.BYTES);
            long count = Math.min(framing.offsetAt(table, at + 2 * Short.BYTES), MAX_COUNT);
            long length = count * Field.sizeOf(type);
            int slot = at + framing.entryBytes() - framing.offsetBytes();
            if (length > 0) {
                long position = length <= framing.offsetBytes() ? offset + slot : framing.offsetAt(table, slot);
                entries.putIfAbsent((int) table.getChar(at), new Entry(type, count, position));
            }
        }
    }

    public TiffFile file() {
        return file;
    }

    public long offset() {
        return offset;
    }

    public int tableBytes() {
        return table.limit();
    }

    /** The offset of the next directory, or 0. */
    public long next() {
        return file.framing().offsetAt(table, table.limit() - file.framing().offsetBytes());
    }

    public Set<Integer> tags() {
        return entries.keySet();
    }

    public boolean has(int tag) {
        return entries.containsKey(tag);
    }

    /** The number of a tag's values, which is 0 if it is absent. */
    public long count(int tag) {
        Entry entry = entries.get(tag);
        return entry == null ? 0 : entry.count;
    }

    /** The bytes in a tag's values. */
    public long length(int tag) {
        Entry entry = entries.get(tag);
        return entry == null ? 0 : entry.length();
    }

    /** The bytes that {@link #load} would read. */
    public long length(IntPredicate tags) {
        return tags().stream()
                .filter(tag -> tags.test(tag) && !isStray(tag))
                .mapToLong(this::length)
                .sum();
    }

    /** Whether every value that is not stray lies in the file. */
    public boolean isIntact() {
        return entries.entrySet().stream()
                .allMatch(entry -> isStray(entry.getKey())
                        || file.bytes()
                                .holds(
                                        entry.getValue().position,
                                        entry.getValue().length()));
    }

    /** Whether a tag points somewhere that no cutting short of a sound file would explain. */
    public boolean isStray(int tag) {
        Entry entry = entries.get(tag);
        return entry != null
                && Math.max(entry.position, entry.length()) > file.bytes().size();
    }

    public Optional<Field> get(int tag) throws IOException {
        return get(tag, MAX_COUNT);
    }

    /** A field, or as many of its first values as are wanted. */
    public Optional<Field> get(int tag, long most) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return Optional.empty();
        }
        long length = Math.min(entry.count, most) * Field.sizeOf(entry.type);
        byte[] bytes = entry.length() <= file.framing().offsetBytes()
                ? inTable(entry, (int) length)
                : file.bytes().read(entry.position, length);
        return Optional.of(new Field(entry.type, table.order(), bytes));
    }

    /** The first values of a tag; none if it is absent. */
    public long[] numbers(int tag, long most) throws IOException {
        return get(tag, most).map(Field::numbers).orElse(new long[0]);
    }

    /** The first value of a tag, or {@link Integer#MAX_VALUE} if it is larger. */
    public int number(int tag, int otherwise) throws IOException {
        return get(tag, 1)
                .map(field -> (int) Math.min(field.number(0), Integer.MAX_VALUE))
                .orElse(otherwise);
    }

    /** Reads some of the fields, without those that are stray. */
    public Directory load(IntPredicate tags) throws IOException {
        Directory directory = new Directory();
        // Fields may share a value, but a file that is mostly shared values is hostile.
        long room = 2 * file.bytes().size();
        for (int tag : tags()) {
            if (tags.test(tag) && !isStray(tag)) {
                room -= length(tag);
                if (room < 0) {
                    throw new IntarsiaException("the TIFF's fields overlap");
                }
                directory.put(tag, get(tag).orElseThrow());
            }
        }
        return directory;
    }

    private byte[] inTable(Entry entry, int length) {
        byte[] bytes = new byte[length];
        table.get((int) (entry.position - offset), bytes);
        return bytes;
    }
}
