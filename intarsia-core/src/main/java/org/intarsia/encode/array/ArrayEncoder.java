package org.intarsia.encode.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ChannelSet;
import org.intarsia.array.ChunkGrid;
import org.intarsia.array.FrameRecord;
import org.intarsia.array.FrameSection;
import org.intarsia.array.Heap;
import org.intarsia.container.ChunkWriter;
import org.intarsia.container.Section;
import org.intarsia.container.SharedSections;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Area;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Gathers bands into chunks, and codes and writes them a window at a time. The window has a fixed size, so memory does
 * not grow with the array, and the file depends neither on the heap nor on the threads.
 */
public final class ArrayEncoder implements BandSink {
    static final int WINDOW_BYTES = 1 << 25;

    private final ArrayPlan plan;
    private final ArrayShape shape;
    private final ChunkPlanner planner;
    private final Workers workers;
    private final Consumer<byte[]> output;
    private final @Nullable WindowRate rate;
    private final int bandHeight;
    private final int bandsInFrame;

    /** The frames that belong to no finished group. */
    private final List<Frame> frames = new ArrayList<>();

    private final List<RawChunk> window = new ArrayList<>();
    private ChunkGrid grid;
    private boolean decided;
    private boolean flat;
    private @Nullable ChunkWriter writer;
    private int nextBand;
    private int frameCount;
    private long windowBytes;
    private long bytesDone;

    private record Frame(FrameRecord record, List<byte[]> bands) {}

    public ArrayEncoder(ArrayPlan plan, Workers workers, Consumer<byte[]> output, @Nullable WindowRate rate) {
        this.plan = plan;
        this.shape = plan.shape();
        this.planner = new ChunkPlanner(plan);
        this.workers = workers;
        this.output = output;
        this.rate = rate;
        this.decided = planner.isBanded();
        this.grid = planner.choose(!decided);
        this.bandHeight = decided ? grid.tiling().tileHeight() : shape.height();
        this.bandsInFrame = (shape.height() - 1) / bandHeight + 1;
        shape.bytesOf((long) shape.width() * bandHeight);
    }

    @Override
    public int bandHeight() {
        return bandHeight;
    }

    @Override
    public void add(byte[] band, FrameRecord record) {
        if (nextBand == 0) {
            frames.add(new Frame(record, new ArrayList<>()));
            frameCount = Math.incrementExact(frameCount);
        }
        frames.get(frames.size() - 1).bands().add(band);
        int index = nextBand;
        nextBand = (nextBand + 1) % bandsInFrame;
        if (!decided && frames.size() == grid.groupLength()) {
            decide();
        }
        while (decided && frames.size() >= grid.groupLength()) {
            gather(grid.groupLength(), index);
            if (nextBand > 0) {
                break;
            }
        }
    }

    @Override
    public OptionalDouble finish() {
        if (!decided) {
            decide();
        }
        while (!frames.isEmpty()) {
            int length = Math.min(frames.size(), grid.groupLength());
            for (int band = 0; band < bandsInFrame; band++) {
                gather(length, band);
            }
        }
        if (writer == null) {
            ChunkGrid whole = plan.openEnded() ? grid.withFrames(frameCount) : grid;
            output.accept(fileOf(whole, false, code(whole, false)));
        } else {
            ChunkWriter chunks = writer;
            code(grid, plan.openEnded()).forEach(chunks::write);
            chunks.finish(plan.openEnded() ? frameCount : 0);
        }
        workers.progress().accept(1);
        return rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate.psnr());
    }

    /** The first frames tell labels, which gain from long groups, from pictures that do not. */
    private void decide() {
        flat = planner.areFlat(
                frames.stream().map(frame -> frame.bands().get(0)).toList());
        grid = planner.choose(flat);
        decided = true;
    }

    /** Moves one band of the first frames into the window. */
    private void gather(int length, int band) {
        if (windowBytes >= WINDOW_BYTES) {
            flush();
        }
        List<Frame> group = frames.subList(0, length);
        List<byte[]> bands = new ArrayList<>();
        for (Frame frame : group) {
            byte[] rows = frame.bands().set(band, new byte[0]);
            bands.add(rows);
            windowBytes += rows.length;
        }
        int top = band * bandHeight;
        for (int tile :
                grid.tiling().tilesIn(new Area(0, top, shape.width(), Math.min(bandHeight, shape.height() - top)))) {
            Area area = grid.tiling().tile(tile).moved(0, -top);
            window.add(new RawChunk(shape, area, bands, tile == 0 ? describe(group) : List.of()));
        }
        if (band == bandsInFrame - 1) {
            group.clear();
        }
        // An open-ended array waits for more, since what ends within one window needs no open end.
        if (windowBytes >= WINDOW_BYTES && !plan.openEnded() && bytesDone + windowBytes < totalBytes()) {
            flush();
        }
    }

    private List<Section> describe(List<Frame> group) {
        List<Section> sections = new ArrayList<>();
        if (plan.openEnded() && group.size() < grid.groupLength()) {
            ByteSink length = new ByteSink();
            length.writeVarint(group.size());
            sections.add(new Section(Section.SHORT_GROUP, length.toArray()));
        }
        List<FrameRecord> records = group.stream().map(Frame::record).toList();
        if (FrameSection.isNeeded(records, plan.shared())) {
            sections.add(new Section(Section.FRAMES, FrameSection.write(records, plan.shared())));
        }
        return sections;
    }

    private void flush() {
        List<List<Section>> coded = code(grid, plan.openEnded());
        if (writer == null) {
            writer = new ChunkWriter(output, null, head(grid, plan.openEnded()));
        }
        coded.forEach(Objects.requireNonNull(writer)::write);
    }

    private List<List<Section>> code(ChunkGrid stated, boolean openEnded) {
        double from = bytesDone / totalBytes();
        bytesDone += windowBytes;
        Workers sharing = Heap.fitting(workers, grid);
        Workers reporting = plan.openEnded() ? sharing.silent() : sharing.between(from, bytesDone / totalBytes());
        List<RawChunk> chunks = List.copyOf(window);
        window.clear();
        windowBytes = 0;
        if (rate != null) {
            LossyWindow lossy = new LossyWindow(chunks, plan.plan(), flat, coded -> fileOf(stated, openEnded, coded));
            return rate.code(lossy, openEnded ? 0 : stated.chunks(), reporting);
        }
        List<ChannelSet> sets = ChannelSet.of(shape);
        List<List<Section>> coded = reporting.map(
                chunks.size() * sets.size(),
                task -> new SetEncoder(chunks.get(task / sets.size()), sets.get(task % sets.size()))
                        .encode(plan.plan().settings()));
        return join(chunks, coded);
    }

    /** Each chunk's sections, given those of every set of every chunk in turn. */
    static List<List<Section>> join(List<RawChunk> chunks, List<List<Section>> sets) {
        List<List<Section>> joined = new ArrayList<>();
        for (RawChunk chunk : chunks) {
            int each = sets.size() / chunks.size();
            List<Section> sections = new ArrayList<>(chunk.leading());
            sets.subList(joined.size() * each, (joined.size() + 1) * each).forEach(sections::addAll);
            joined.add(sections);
        }
        return joined;
    }

    /** A whole file that holds just these chunks. */
    private byte[] fileOf(ChunkGrid stated, boolean openEnded, List<List<Section>> chunks) {
        List<Section> head = head(stated, openEnded);
        if (!openEnded && stated.chunks() == 1) {
            chunks.forEach(head::addAll);
            return ChunkWriter.unchunked(head);
        }
        ByteSink file = new ByteSink();
        ChunkWriter whole = new ChunkWriter(file::write, null, head);
        chunks.forEach(whole::write);
        whole.finish(0);
        return file.toArray();
    }

    private List<Section> head(ChunkGrid stated, boolean openEnded) {
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(Section.ARRAY, stated.write(openEnded)));
        sections.addAll(
                SharedSections.write(plan.shared().palette(), plan.shared().metadata()));
        return sections;
    }

    private double totalBytes() {
        return (double) shape.frames() * shape.framePixels() * shape.pixelBytes();
    }
}
