package org.intarsia.array;

import org.intarsia.tile.Workers;

/** Keeps streamed work within the heap. It changes speed alone, never a file or a sample. */
public final class Heap {
    /** What the hungriest exact coders hold for each sample of a tile, roughly. */
    private static final int WORKING_BYTES_PER_SAMPLE = 48;

    private Heap() {}

    static long size() {
        return Runtime.getRuntime().maxMemory();
    }

    /** The same workers, but no more than can each work on a chunk in half the heap. */
    public static Workers fitting(Workers workers, ChunkGrid grid) {
        long pixels = (long) grid.tiling().tileWidth() * grid.tiling().tileHeight() * grid.groupLength();
        long room = size() / 2 / (pixels * Math.min(grid.shape().channels(), 4) * WORKING_BYTES_PER_SAMPLE);
        return new Workers(
                workers.executor(), (int) Math.max(1, Math.min(workers.threads(), room)), workers.progress());
    }
}
