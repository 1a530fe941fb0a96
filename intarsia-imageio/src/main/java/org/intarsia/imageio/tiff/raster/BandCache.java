package org.intarsia.imageio.tiff.raster;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.intarsia.imageio.tiff.compression.SegmentRows;
import org.jspecify.annotations.Nullable;

/**
 * What the reading of one file keeps between regions: bands of decoded rows, and decompressors that have stopped part
 * of the way down a segment. Those least recently used make room.
 */
public final class BandCache implements Closeable {
    private static final long MAX_BYTES = 1 << 28;
    private static final int SHARE_OF_HEAP = 6;
    private static final int ENTRY_BYTES = 128;

    /** A band of a segment, or with the number {@link #CURSOR} its decompressor. */
    record BandKey(long page, long shift, int segment, long band) {
        static final long CURSOR = -1;
    }

    /** A decompressor, and the row that it gives next. */
    record Cursor(SegmentRows rows, long row) {}

    private record Entry(Object value, long bytes) {}

    private final Map<BandKey, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
    private long held;

    byte @Nullable [] band(BandKey key) {
        Entry entry = entries.get(key);
        return entry == null ? null : (byte[]) entry.value;
    }

    /** Hands over a segment's decompressor, which the caller closes or puts back. */
    @Nullable
    Cursor take(BandKey key) {
        Entry entry = entries.remove(key);
        if (entry == null) {
            return null;
        }
        held -= entry.bytes;
        return (Cursor) entry.value;
    }

    /** Keeps a band or a cursor. The last two stay whatever their size, since they may be a band and its cursor. */
    void put(BandKey key, Object value, long bytes) throws IOException {
        entries.put(key, new Entry(value, bytes + ENTRY_BYTES));
        held += bytes + ENTRY_BYTES;
        shrink(budget, 2);
    }

    @Override
    public void close() throws IOException {
        shrink(0, 0);
    }

    private void shrink(long most, int fewest) throws IOException {
        for (Iterator<Entry> oldest = entries.values().iterator(); held > most && entries.size() > fewest; ) {
            Entry entry = oldest.next();
            oldest.remove();
            held -= entry.bytes;
            if (entry.value instanceof Cursor cursor) {
                cursor.rows.close();
            }
        }
    }
}
