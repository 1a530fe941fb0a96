package org.intarsia.array;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.intarsia.container.ChunkIndex;
import org.intarsia.container.Parts;
import org.intarsia.container.Seams;
import org.intarsia.container.Section;
import org.intarsia.container.SharedSections;
import org.intarsia.container.StoredFile;
import org.intarsia.container.TileSections;
import org.intarsia.entropy.BadDataException;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.tile.Layer;
import org.jspecify.annotations.Nullable;

/** An opened file that holds an array. A chunk is read, checked and decoded when it is asked for. */
public final class ArrayDecoder implements CodedArray {
    private final SharedSections head;
    private final @Nullable ChunkIndex index;
    private final ChunkGrid grid;
    private final List<ChannelSet> sets;
    private final int maxMetadataBytes;

    /** One set of channels in a chunk. */
    private record CodedSet(ChannelSet channels, ValueMap map, int mapBytes, TileSections tile) {}

    /** @param recovers whether an open-ended file that has lost its index gives the frames that can be found */
    public ArrayDecoder(StoredFile file, int maxMetadataBytes, boolean recovers) {
        this.head = new SharedSections(file.sections(), maxMetadataBytes);
        this.index = file.chunks();
        this.maxMetadataBytes = maxMetadataBytes;
        List<Section> sections = head.others();
        require(!sections.isEmpty() && sections.get(0).tag() == Section.ARRAY, "it does not tell its shape");
        ChunkGrid stated = ChunkGrid.read(sections.get(0).open());
        if (index == null) {
            require(
                    stated.chunks() == 1
                            && !ChunkGrid.isOpenEnded(sections.get(0).open()),
                    "it has no chunks");
            grid = stated;
        } else {
            if (sections.size() > 1) {
                throw sections.get(1).unexpected();
            }
            boolean openEnded = ChunkGrid.isOpenEnded(sections.get(0).open());
            grid = openEnded ? stated.withFrames(countFrames(index, stated, recovers)) : stated;
            index.expect(grid.chunks());
        }
        sets = ChannelSet.of(grid.shape());
    }

    @Override
    public ChunkGrid grid() {
        return grid;
    }

    @Override
    public FrameRecord shared() {
        return new FrameRecord("", head.palette(), head.metadata());
    }

    @Override
    public List<FrameRecord> records(int group) {
        for (Section section : sections(group * grid.tiling().count())) {
            if (section.tag() == Section.FRAMES) {
                return FrameSection.read(section.open(), grid.framesIn(group), shared(), maxMetadataBytes);
            }
        }
        return Collections.nCopies(grid.framesIn(group), shared());
    }

    @Override
    public List<DecodedSet> decode(int chunk) {
        return split(chunk, sections(chunk)).stream()
                .map(set -> new DecodedSet(set.channels(), set.map(), set.tile().decodeSamples(1)))
                .toList();
    }

    @Override
    public void check(int chunk) {
        split(chunk, sections(chunk));
    }

    @Override
    public @Nullable Seams seams() {
        return null;
    }

    @Override
    public void describe(FileReport report) {
        head.describe(report);
        ArrayShape shape = grid.shape();
        for (int chunk = 0; chunk < grid.chunks(); chunk++) {
            List<Section> sections = sections(chunk);
            sections.stream()
                    .filter(section -> section.tag() == Section.FRAMES)
                    .forEach(section -> report.layer(Layer.METADATA, section.length()));
            for (CodedSet set : split(chunk, sections)) {
                boolean packedColour = sets.size() == 1 && shape.bits() * shape.channels() <= Integer.SIZE;
                boolean oneNumber = shape.channels() == 1
                        && set.map().bits() < Long.SIZE
                        && !shape.type().isFloat();
                report.beginTile(grid.tileOf(chunk));
                report.readLabelsAs(oneNumber ? set.map()::valueOf : packedColour ? label -> label : null);
                if (set.mapBytes() > 0) {
                    report.layer(Layer.LABELS, set.mapBytes());
                }
                set.tile().describe(report);
            }
        }
    }

    private List<Section> sections(int chunk) {
        return index == null
                ? head.others().subList(1, head.others().size())
                : index.read(chunk, () -> grid.nameOf(chunk));
    }

    private List<CodedSet> split(int chunk, List<Section> all) {
        List<Section> sections = all.stream()
                .filter(section ->
                        section.isRequired() && section.tag() != Section.FRAMES && section.tag() != Section.SHORT_GROUP)
                .toList();
        Area tile = grid.tileOf(chunk);
        int height = tile.height() * grid.framesIn(grid.groupOf(chunk));
        List<CodedSet> coded = new ArrayList<>();
        int at = 0;
        for (ChannelSet set : sets) {
            Section mapping = has(sections, at, Section.VALUE_MAP) ? sections.get(at++) : null;
            ValueMap map =
                    mapping == null ? ValueMap.direct(grid.shape()) : ValueMap.read(mapping.open(), grid.shape());
            Layout layout = map.layout(grid.shape(), set, tile.width(), height);
            Parts parts = has(sections, at, Section.PARTS)
                    ? Parts.read(sections.get(at++).open(), layout)
                    : Parts.PLAIN;
            List<Section> own = sections.subList(at, Math.min(sections.size(), at + parts.count()));
            TileSections.check(own, parts);
            at += own.size();
            coded.add(new CodedSet(
                    set, map, mapping == null ? 0 : mapping.length(), new TileSections(layout, parts, own, null)));
        }
        if (at < sections.size()) {
            throw sections.get(at).unexpected();
        }
        return coded;
    }

    private static boolean has(List<Section> sections, int at, int tag) {
        return at < sections.size() && sections.get(at).tag() == tag;
    }

    private static int countFrames(ChunkIndex index, ChunkGrid stated, boolean recovers) {
        String fault = index.fault();
        if (fault == null) {
            require(index.frames() > 0, "it has no frames");
            return index.frames();
        }
        int tiles = stated.tiling().count();
        int groups = index.count() / tiles;
        if (!recovers || groups == 0 || groups > Integer.MAX_VALUE / stated.groupLength()) {
            throw new BadDataException(fault + "; the number of its frames is lost");
        }
        int last = stated.groupLength();
        for (Section section : index.read((groups - 1) * tiles, () -> "its last group of frames")) {
            if (section.tag() == Section.SHORT_GROUP) {
                last = section.open().readVarint();
                require(last > 0 && last < stated.groupLength(), "its last group of frames has an impossible length");
            }
        }
        return (groups - 1) * stated.groupLength() + last;
    }
}
