package org.intarsia.array;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.intarsia.container.Content;
import org.intarsia.container.FileDecoder;
import org.intarsia.container.Seams;
import org.intarsia.container.Tiling;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/** A picture, from a file or from packets, as an array of one frame whose chunks are its tiles. */
public final class PictureChunks implements CodedArray {
    private final CodedPicture picture;
    private final ChunkGrid grid;
    private final FrameRecord shared;
    private final @Nullable Seams seams;
    private final IntFunction<Samples> tiles;
    private final IntConsumer checker;

    public PictureChunks(FileDecoder file, ArrayShape shape) {
        this.picture = file;
        this.grid = new ChunkGrid(shape, file.tiling(), 1);
        this.shared = new FrameRecord("", file.palette(), file.metadata());
        this.seams = file.seams();
        this.tiles = index -> new Content(file.decodeTile(index), file.palette(), file.metadata())
                .checked()
                .samples();
        this.checker = file::checkTile;
    }

    /** A picture that has been decoded whole. */
    public PictureChunks(CodedPicture picture, Content content, ArrayShape shape) {
        this.picture = picture;
        this.grid = new ChunkGrid(shape, new Tiling(shape.width(), shape.height(), shape.width(), shape.height()), 1);
        this.shared = new FrameRecord("", content.palette(), content.metadata());
        this.seams = null;
        this.tiles = index -> content.samples();
        this.checker = index -> {};
    }

    @Override
    public ChunkGrid grid() {
        return grid;
    }

    @Override
    public FrameRecord shared() {
        return shared;
    }

    @Override
    public List<FrameRecord> records(int group) {
        return List.of(shared);
    }

    @Override
    public List<DecodedSet> decode(int chunk) {
        ChannelSet all = new ChannelSet(0, grid.shape().channels(), Role.COLOUR);
        return List.of(new DecodedSet(all, ValueMap.direct(grid.shape()), tiles.apply(chunk)));
    }

    @Override
    public void check(int chunk) {
        checker.accept(chunk);
    }

    @Override
    public @Nullable Seams seams() {
        return seams;
    }

    @Override
    public void describe(FileReport report) {
        picture.describe(report);
    }
}
