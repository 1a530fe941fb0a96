package org.intarsia.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.container.FileDecoder;
import org.intarsia.container.Seams;
import org.intarsia.entropy.BadDataException;
import org.intarsia.picture.Area;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;

/** Puts regions of frames together from chunks, decoding only those that they touch. Safe for many threads. */
public final class RegionReader {
    private final CodedArray array;
    private final ChunkGrid grid;
    private final ArrayShape shape;
    private final ChunkCache cache;
    private final Workers workers;
    private final boolean conceals;
    private final SortedMap<Integer, String> damage = new TreeMap<>();
    private final Runnable onDecoded;
    private volatile int lastFrame = -2;
    private volatile Map.Entry<Integer, List<FrameRecord>> lastRecords = Map.entry(-1, List.of());

    /**
     * @param conceals whether a damaged chunk reads as zeros, and is noted, instead of being an error
     * @param onDecoded runs, on any thread, after each chunk that is decoded
     */
    public RegionReader(CodedArray array, Workers workers, boolean conceals, Runnable onDecoded) {
        this.array = array;
        this.grid = array.grid();
        this.shape = grid.shape();
        this.cache = new ChunkCache(grid);
        this.workers = Heap.fitting(workers, grid).silent();
        this.conceals = conceals;
        this.onDecoded = onDecoded;
    }

    /** What is wrong with each chunk that has been concealed so far. */
    public SortedMap<Integer, String> damage() {
        synchronized (damage) {
            return new TreeMap<>(damage);
        }
    }

    public FrameRecord record(int frame) {
        int group = frame / grid.groupLength();
        Map.Entry<Integer, List<FrameRecord>> records = lastRecords;
        if (records.getKey() != group) {
            records = Map.entry(group, recordsOf(group));
            lastRecords = records;
        }
        return records.getValue().get(frame % grid.groupLength());
    }

    /** The values of the area's pixels whose coordinates are both multiples of the scale. */
    public byte[] read(int frame, Area area, int scale) {
        if (scale == 1) {
            return read(frame, area);
        }
        Area window = FileDecoder.reduce(area, scale);
        int pixelBytes = shape.pixelBytes();
        byte[] out = new byte[shape.bytesOf((long) window.width() * window.height())];
        int width = (window.width() - 1) * scale + 1;
        // A row of tiles at a time, so that a preview of a huge picture needs little more memory than it fills.
        int rows = Math.max(1, grid.tiling().tileHeight() / scale);
        for (int top = 0, at = 0; top < window.height(); top += rows) {
            int count = Math.min(rows, window.height() - top);
            byte[] band = read(
                    frame, new Area(window.x() * scale, (window.y() + top) * scale, width, (count - 1) * scale + 1));
            for (int y = 0; y < count; y++) {
                for (int x = 0; x < window.width(); x++, at += pixelBytes) {
                    System.arraycopy(band, (y * width + x) * scale * pixelBytes, out, at, pixelBytes);
                }
            }
        }
        return out;
    }

    private byte[] read(int frame, Area area) {
        Seams seams = array.seams();
        if (seams == null) {
            return assemble(frame, area);
        }
        Area around = area.grown(Seams.MARGIN).intersect(shape.area());
        Samples samples = Values.toSamples(assemble(frame, around), 0, shape.frame(around.width(), around.height()));
        seams.hide(samples, around);
        return Values.of(samples, shape, area.moved(-around.x(), -around.y()));
    }

    private byte[] assemble(int frame, Area area) {
        byte[] out = new byte[shape.bytesOf((long) area.width() * area.height())];
        int group = frame / grid.groupLength();
        int within = frame % grid.groupLength();
        List<Integer> missing = new ArrayList<>();
        for (int chunk : grid.chunksIn(group, area)) {
            List<DecodedSet> sets = cache.get(chunk);
            if (sets == null) {
                missing.add(chunk);
            } else {
                copy(sets, chunk, within, area, out);
            }
        }
        List<Integer> ahead =
                frame == lastFrame + 1 && !missing.isEmpty() ? ahead(group, area, missing.size()) : List.of();
        lastFrame = frame;
        if (!missing.isEmpty()) {
            workers.forEach(missing.size() + ahead.size(), task -> {
                if (task < missing.size()) {
                    copy(decodeOrConceal(missing.get(task)), missing.get(task), within, area, out);
                } else {
                    decodeAhead(ahead.get(task - missing.size()));
                }
            });
        }
        return out;
    }

    private void copy(List<DecodedSet> sets, int chunk, int frame, Area area, byte[] out) {
        for (DecodedSet set : sets) {
            set.copy(shape, frame, grid.tileOf(chunk), area, out);
        }
    }

    /** When frames are read in order, threads that would idle take the same region of the next groups. */
    private List<Integer> ahead(int group, Area area, int busy) {
        long chunkBytes =
                (long) grid.tiling().tileWidth() * grid.tiling().tileHeight() * grid.groupLength() * shape.pixelBytes();
        long most = Math.min(workers.threads(), cache.capacity() / chunkBytes);
        List<Integer> chunks = new ArrayList<>();
        for (int next = group + 1; next < grid.groups() && (long) (next - group + 1) * busy <= most; next++) {
            grid.chunksIn(next, area).stream()
                    .filter(chunk -> cache.get(chunk) == null)
                    .forEach(chunks::add);
        }
        return chunks;
    }

    private void decodeAhead(int chunk) {
        try {
            decode(chunk);
        } catch (BadDataException damaged) {
            // Nobody has asked for this chunk yet. Whoever does will meet the fault.
        }
    }

    private List<DecodedSet> decodeOrConceal(int chunk) {
        try {
            return decode(chunk);
        } catch (BadDataException damaged) {
            conceal(chunk, damaged);
            return List.of();
        }
    }

    private List<DecodedSet> decode(int chunk) {
        List<DecodedSet> sets = array.decode(chunk);
        cache.put(chunk, sets);
        onDecoded.run();
        return sets;
    }

    private List<FrameRecord> recordsOf(int group) {
        try {
            return array.records(group);
        } catch (BadDataException damaged) {
            conceal(group * grid.tiling().count(), damaged);
            return Collections.nCopies(grid.framesIn(group), array.shared());
        }
    }

    private void conceal(int chunk, BadDataException damaged) {
        if (!conceals) {
            throw damaged;
        }
        synchronized (damage) {
            damage.put(chunk, String.valueOf(damaged.getMessage()));
        }
    }
}
