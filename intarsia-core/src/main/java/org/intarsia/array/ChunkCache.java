package org.intarsia.array;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The chunks that were decoded last. It has room for those that a reader who goes in order will want again. */
final class ChunkCache {
    private static final long LEAST_BYTES = 1 << 25;
    private static final int HEAP_SHARE = 3;

    private final Map<Integer, List<DecodedSet>> chunks = new LinkedHashMap<>();
    private final long capacity;
    private long bytes;

    ChunkCache(ChunkGrid grid) {
        ArrayShape shape = grid.shape();
        // Frames go through all the tiles of their group; rows of a single frame through two rows of tiles at most.
        double rows = grid.groupLength() > 1
                ? (double) grid.groupLength() * shape.height()
                : 2.0 * grid.tiling().tileHeight();
        long wanted = (long) (rows * shape.width() * shape.pixelBytes());
        capacity = Math.min(Heap.size() / HEAP_SHARE, Math.max(LEAST_BYTES, wanted));
    }

    long capacity() {
        return capacity;
    }

    synchronized @Nullable List<DecodedSet> get(int chunk) {
        List<DecodedSet> sets = chunks.remove(chunk);
        if (sets != null) {
            chunks.put(chunk, sets);
        }
        return sets;
    }

    /** The newest chunk is always kept. */
    synchronized void put(int chunk, List<DecodedSet> sets) {
        if (chunks.putIfAbsent(chunk, sets) == null) {
            bytes += sizeOf(sets);
        }
        for (Iterator<List<DecodedSet>> oldest = chunks.values().iterator(); bytes > capacity && chunks.size() > 1; ) {
            bytes -= sizeOf(oldest.next());
            oldest.remove();
        }
    }

    private static long sizeOf(List<DecodedSet> sets) {
        long sum = 0;
        for (DecodedSet set : sets) {
            sum += set.bytes();
        }
        return sum;
    }
}
