package org.intarsia.python;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.ArrayReader;
import org.jspecify.annotations.Nullable;

/**
 * The files that lazy arrays read last, with their decoded tiles, shared by all workers. A client can always open its
 * file again, so any may be closed to make room.
 */
final class OpenFiles {
    private static final int MOST_FILES = 16;

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** A reader in use, which stays open until this is closed. */
    final class Entry implements AutoCloseable {
        final ArrayReader reader;
        final long maxPixels;

        /** The table counts as one. */
        private int users = 2;

        private Entry(ArrayReader reader, long maxPixels) {
            this.reader = reader;
            this.maxPixels = maxPixels;
        }

        @Override
        public void close() {
            synchronized (OpenFiles.this) {
                try {
                    if (--users == 0) {
                        reader.close();
                    }
                } catch (IOException onlyRead) {
                    // Nothing was written, so nothing is lost.
                }
            }
        }
    }

    synchronized @Nullable Entry find(String key) {
        Entry entry = entries.remove(key);
        if (entry != null) {
            entry.users++;
            entries.put(key, entry);
        }
        return entry;
    }

    synchronized Entry add(String key, ArrayReader reader, long maxPixels) {
        remove(key);
        if (entries.size() == MOST_FILES) {
            remove(entries.keySet().iterator().next());
        }
        Entry entry = new Entry(reader, maxPixels);
        entries.put(key, entry);
        return entry;
    }

    synchronized void remove(String key) {
        Entry entry = entries.remove(key);
        if (entry != null) {
            entry.close();
        }
    }

    synchronized void closeIdle() {
        List<String> keys = new ArrayList<>(entries.keySet());
        keys.forEach(this::remove);
    }
}
