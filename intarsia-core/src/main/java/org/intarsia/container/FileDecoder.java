package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.intarsia.entropy.BadDataException;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Layer;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** An opened file, whose framing has been checked. Tiles are decoded when they are asked for. */
public final class FileDecoder implements CodedPicture {
    private final Header header;
    private final List<Section> tileSections = new ArrayList<>();
    private final SortedMap<Integer, byte[]> metadata = new TreeMap<>();
    private final SortedMap<Layer, Integer> sharedLayers = new TreeMap<>();
    private Parts parts = Parts.PLAIN;
    private int @Nullable [] palette;
    private @Nullable Seams seams;

    public FileDecoder(byte[] file, long maxPixels, int maxMetadataBytes) {
        Container container = Container.read(file);
        header = container.header();
        Header.checkPixels(header.layout(), maxPixels);
        int metadataAllowed = maxMetadataBytes;
        for (Section section : container.sections()) {
            int tag = section.tag();
            if (tag < Section.PALETTE) {
                tileSections.add(section);
            } else if (tag == Section.PALETTE) {
                require(palette == null, "it has two palettes");
                palette = PaletteSection.read(section.open());
                sharedLayers.put(Layer.PALETTE, section.length());
            } else if (tag == Section.PARTS) {
                parts = Parts.read(section.open(), header.layout());
            } else if (tag == Section.SEAMS) {
                seams = new Seams(header.tiling(), section.open().readVarint());
                require(
                        seams.threshold() <= header.layout().maxValue()
                                && header.layout().bits() <= 16,
                        "its seam filter is out of range");
            } else if (tag < Section.FIRST_OPTIONAL) {
                throw new BadDataException(
                        "it has a section of kind " + tag + ", which needs a newer version of Intarsia");
            } else if (tag <= Section.LAST_METADATA) {
                byte[] block = MetadataSection.read(section.open(), metadataAllowed);
                metadataAllowed -= block.length;
                metadata.put(tag - Section.FIRST_METADATA, block);
                sharedLayers.merge(Layer.METADATA, section.length(), Integer::sum);
            }
        }
        require(
                tileSections.size() == (long) header.tiling().count() * parts.count(),
                "it has the wrong number of tiles");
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
        return palette;
    }

    @Override
    public SortedMap<Integer, byte[]> metadata() {
        return metadata;
    }

    /** Decodes the pixels of the crop whose coordinates are both multiples of the scale, a power of two up to 8. */
    public Content decode(Area crop, int scale, Workers workers) {
        Samples samples = seams == null
                ? assemble(header.layout(), crop, scale, workers, tile -> tile.decodeSamples(scale))
                : decodeAcross(seams, crop, scale, workers);
        return new Content(samples, palette, metadata).checked();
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
        int[] needed = tilesIn(crop);
        if (needed.length == 1 && header.tiling().tile(needed[0]).equals(crop)) {
            return workers.map(1, task -> part.apply(tile(needed[0]))).get(0);
        }
        Samples samples = new Samples(layout.withSize(window.width(), window.height()));
        workers.forEach(needed.length, task -> {
            Area area = header.tiling().tile(needed[task]);
            samples.paste(part.apply(tile(needed[task])), area.x() / scale - window.x(), area.y() / scale - window.y());
        });
        return samples;
    }

    @Override
    public void describe(FileReport survey) {
        sharedLayers.forEach(survey::layer);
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

    private int[] tilesIn(Area area) {
        return IntStream.range(0, header.tiling().count())
                .filter(index -> !header.tiling().tile(index).intersect(area).isEmpty())
                .toArray();
    }

    private TileSections tile(int index) {
        Area area = header.tiling().tile(index);
        Layout layout = header.layout().withSize(area.width(), area.height());
        return new TileSections(
                layout, parts, tileSections.subList(index * parts.count(), (index + 1) * parts.count()), null);
    }
}
