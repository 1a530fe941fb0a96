package org.intarsia.encode.array;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ChannelSet;
import org.intarsia.container.Section;
import org.intarsia.encode.CodedFile;
import org.intarsia.encode.Plan;
import org.intarsia.picture.Layout;
import org.intarsia.tile.Workers;

/** Chunks that are coded at one price for a bit. */
final class LossyWindow {
    /** Above this size the analysis is redone in each trial instead of kept, which bounds memory. */
    private static final int KEPT_PIXELS = 1 << 22;

    private final List<RawChunk> chunks;
    private final List<LossySet> sets = new ArrayList<>();
    private final Function<List<List<Section>>, byte[]> framing;
    private final boolean flat;
    private final long pixels;
    private final int measuredChannels;

    /** @param file a whole file of these chunks alone, which tells their size with all its framing */
    record Coding(List<List<Section>> chunks, CodedFile file) {}

    LossyWindow(List<RawChunk> chunks, Plan plan, boolean flat, Function<List<List<Section>>, byte[]> framing) {
        this.chunks = chunks;
        this.framing = framing;
        this.flat = flat;
        this.pixels = chunks.stream().mapToLong(RawChunk::pixels).sum();
        List<ChannelSet> channels = ChannelSet.of(shape());
        this.measuredChannels =
                channels.stream().mapToInt(ChannelSet::measuredCount).sum();
        for (RawChunk chunk : chunks) {
            channels.forEach(
                    set -> sets.add(new LossySet(chunk, set, plan, flat, pixels * channels.size() <= KEPT_PIXELS)));
        }
    }

    int chunkCount() {
        return chunks.size();
    }

    int setsInChunk() {
        return sets.size() / chunks.size();
    }

    long pixels() {
        return pixels;
    }

    boolean isFlat() {
        return flat;
    }

    /** A grey picture with as many samples as the window has besides alpha. */
    Layout asPicture() {
        return new Layout(Math.toIntExact(Math.max(1, pixels * measuredChannels)), 1, 1, shape().bits());
    }

    /** The bytes of a file that has no chunks. */
    int fixedBytes() {
        return framing.apply(List.of()).length;
    }

    Coding code(Function<LossySet, LossySet.Coded> coder, Workers workers) {
        List<LossySet.Coded> coded = workers.map(sets.size(), index -> coder.apply(sets.get(index)));
        List<List<Section>> joined = ArrayEncoder.join(
                chunks, coded.stream().map(LossySet.Coded::sections).toList());
        double squaredError =
                coded.stream().mapToDouble(LossySet.Coded::squaredError).sum();
        return new Coding(joined, new CodedFile(framing.apply(joined), squaredError));
    }

    private ArrayShape shape() {
        return chunks.get(0).shape();
    }
}
