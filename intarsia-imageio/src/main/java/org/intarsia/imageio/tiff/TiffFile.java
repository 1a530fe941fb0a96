package org.intarsia.imageio.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.intarsia.IntarsiaException;

/** Finds the directories of a TIFF or BigTIFF file. Fields are views, so no declared count is allocated. */
final class TiffFile {
    private static final int BIG_VERSION = 43;
    private static final int REDUCED = 1;

    private final ByteBuffer file;
    private final int offsetBytes;
    private final int countBytes;
    private final int entryBytes;

    TiffFile(byte[] bytes) throws IntarsiaException {
        file = ByteBuffer.wrap(bytes)
                .order(bytes.length > 0 && bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        boolean big = unsigned(Short.BYTES, Short.BYTES) == BIG_VERSION;
        offsetBytes = big ? Long.BYTES : Integer.BYTES;
        countBytes = big ? Long.BYTES : Short.BYTES;
        entryBytes = 2 * Short.BYTES + 2 * offsetBytes;
    }

    /** Where each page's directory is. Thumbnails and overviews are not pages. */
    List<Long> pages() throws IntarsiaException {
        List<Long> pages = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        // The directories of a sound file do not overlap, so all of them together are no longer than it.
        long unread = file.limit();
        for (long at = firstOffset(); at != 0 && seen.add(at); ) {
            if ((directoryAt(at).number(Tag.SUBFILE_TYPE, 0) & REDUCED) == 0) {
                pages.add(at);
            }
            long tableBytes = countBytes + unsigned(at, countBytes) * entryBytes;
            unread -= tableBytes;
            if (unread < 0) {
                throw new IntarsiaException("the TIFF's directories overlap");
            }
            at = unsigned(at + tableBytes, offsetBytes);
        }
        return pages;
    }

    long firstOffset() throws IntarsiaException {
        return unsigned(offsetBytes, offsetBytes);
    }

    Directory directoryAt(long offset) throws IntarsiaException {
        Directory directory = new Directory(file.order());
        long entries = unsigned(offset, countBytes);
        for (long i = 0; i < entries; i++) {
            long entry = offset + countBytes + i * entryBytes;
            int type = (int) unsigned(entry + Short.BYTES, Short.BYTES);
            long count = unsigned(entry + 2 * Short.BYTES, offsetBytes);
            long length = Math.min(count, Integer.MAX_VALUE) * Field.sizeOf(type);
            long slot = entry + entryBytes - offsetBytes;
            if (length > 0) {
                ByteBuffer value = view(length <= offsetBytes ? slot : unsigned(slot, offsetBytes), length);
                directory.put((int) unsigned(entry, Short.BYTES), new Field(type, value));
            }
        }
        return directory;
    }

    private long unsigned(long offset, int bytes) throws IntarsiaException {
        ByteBuffer value = view(offset, bytes);
        return switch (bytes) {
            case Short.BYTES -> value.getChar();
            case Integer.BYTES -> Integer.toUnsignedLong(value.getInt());
            default -> value.getLong() & Long.MAX_VALUE;
        };
    }

    private ByteBuffer view(long offset, long length) throws IntarsiaException {
        if (offset > file.limit() - length) {
            throw new IntarsiaException("the TIFF is truncated");
        }
        return file.slice((int) offset, (int) length).order(file.order());
    }
}
