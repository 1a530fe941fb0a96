package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import org.intarsia.entropy.BadDataException;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** An opened file, whose framing has been checked. Tiles are decoded when they are asked for. */
public final class FileDecoder implements CodedPicture {
    private final Header header;
    private final SharedSections shared;
    private final @Nullable ChunkIndex chunks;

    /** Those of all tiles, in a file without chunks. */
    private final List<Section> tileSections = new ArrayList<>();

    private Parts parts = Parts.PLAIN;
    private @Nullable Seams seams;

    public FileDecoder(byte[] file, long maxPixels, int maxMetadataBytes) {
        this(StoredFile.of(file), maxPixels, maxMetadataBytes);
    }

    public FileDecoder(StoredFile file, long maxPixels, int maxMetadataBytes) {
        Header picture = file.picture();
        if (picture == null) {
            throw new BadDataException("it holds an array where a picture belongs");
        }
        header = picture;
        Header.checkPixels(header.layout(), maxPixels);
        shared = new SharedSections(file.sections(), maxMetadataBytes);
        chunks = file.chunks();
        for (Section section : shared.others()) {
            if (section.tag() < Section.PALETTE && chunks == null) {
                tileSections.add(section);
            } else if (section.tag() == Section.PARTS) {
                parts = Parts.read(section.open(), header.layout());
            } else if (section.tag() == Section.SEAMS) {
                seams = new Seams(header.tiling(), section.open().readVarint());
                require(
                        seams.threshold() <= header.layout().maxValue()
                                && header.layout().bits() <= 16,
                        "its seam filter is out of range");
            } else {
                throw section.unexpected();
            }
        }
        if (chunks == null) {
            require(tileSections.size() == (long) tileCount() * parts.count(), "it has the wrong number of tiles");
        } else {
            chunks.expect(tileCount());
        }
    }

    public Tiling tiling() {
        return header.tiling();
    }

    public @Nullable Seams seams() {
        return seams;
    }

    @Override
    public Layout layout() {
        return header.layout();
    }

    @Override
    public int tileCount() {
        return header.tiling().count();
    }

    @Override
    public int @Nullable [] palette() {
        return shared.palette();
    }

    @Override
    public SortedMap<Integer, byte[]> metadata() {
        return shared.metadata();
    }

    /** Decodes the pixels of the crop whose coordinates are both multiples of the scale, a power of two up to 8. */
    public Content decode(Area crop, int scale, Workers workers) {
        Samples samples = seams == null
                ? assemble(header.layout(), crop, scale, workers, tile -> tile.decodeSamples(scale))
                : decodeAcross(seams, crop, scale, workers);
        return new Content(samples, palette(), metadata()).checked();
    }

    /** One tile, before any filter across its edges. */
    public Samples decodeTile(int index) {
        return tile(index).decodeSamples(1);
    }

    /** Throws unless a tile's bytes are all there and match their checksum. */
    public void checkTile(int index) {
        tile(index);
    }

    @Override
    public @Nullable Samples decodeLabels(Area crop, int scale, Workers workers) {
        Layout labels = parts.labels();
        return labels == null
                ? null
                : assemble(
                        labels,
                        crop,
                        scale,
                        workers,
                        tile -> Samples.of(Objects.requireNonNull(tile.labels()).subsample(scale)));
    }

    /** The seam filter looks past the crop, and at every pixel. */
    private Samples decodeAcross(Seams filter, Area crop, int scale, Workers workers) {
        Area window = reduce(crop, scale);
        Area around = crop.grown(Seams.MARGIN).intersect(header.layout().area());
        Samples samples = assemble(header.layout(), around, 1, workers, tile -> tile.decodeSamples(1));
        filter.hide(samples, around);
        if (scale == 1 && around.equals(crop)) {
            return samples;
        }
        Samples cut = new Samples(header.layout().withSize(window.width(), window.height()));
        int left = window.x() * scale;
        for (int y = 0; y < window.height(); y++) {
            Area row = new Area(left - around.x(), (window.y() + y) * scale - around.y(), crop.right() - left, 1);
            cut.write(samples.read(row).subsample(scale), 0, y);
        }
        return cut;
    }

    private Samples assemble(
            Layout layout, Area crop, int scale, Workers workers, Function<TileSections, Samples> part) {
        Area window = reduce(crop, scale);
        List<Integer> needed = header.tiling().tilesIn(crop);
        if (needed.size() == 1 && header.tiling().tile(needed.get(0)).equals(crop)) {
            return workers.map(1, task -> part.apply(tile(needed.get(0)))).get(0);
        }
        Samples samples = new Samples(layout.withSize(window.width(), window.height()));
        workers.forEach(needed.size(), task -> {
            Area area = header.tiling().tile(needed.get(task));
            samples.paste(
                    part.apply(tile(needed.get(task))), area.x() / scale - window.x(), area.y() / scale - window.y());
        });
        return samples;
    }

    @Override
    public void describe(FileReport survey) {
        shared.describe(survey);
        for (int index = 0; index < header.tiling().count(); index++) {
            survey.beginTile(header.tiling().tile(index));
            tile(index).describe(survey);
        }
    }

    /** The pixels of a crop that a scale keeps, in the coordinates of the scaled picture. */
    public static Area reduce(Area crop, int scale) {
        int x = Math.floorDiv(crop.x() - 1, scale) + 1;
        int y = Math.floorDiv(crop.y() - 1, scale) + 1;
        Area window = new Area(x, y, (crop.right() - 1) / scale + 1 - x, (crop.bottom() - 1) / scale + 1 - y);
        if (window.isEmpty()) {
            throw new IllegalArgumentException("the crop holds no pixel at scale " + scale);
        }
        return window;
    }

    private TileSections tile(int index) {
        Area area = header.tiling().tile(index);
        Layout layout = header.layout().withSize(area.width(), area.height());
        List<Section> sections = chunks == null
                ? tileSections.subList(index * parts.count(), (index + 1) * parts.count())
                : chunks.read(index, () -> header.tiling().nameOf(index)).stream()
                        .filter(Section::isRequired)
                        .toList();
        TileSections.check(sections, parts);
        return new TileSections(layout, parts, sections, null);
    }
}
