package org.intarsia.format;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.intarsia.entropy.BadDataException;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Palettes;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** An opened file, whose framing has been checked. Tiles are decoded when they are asked for. */
public final class FileDecoder {
    private final Header header;
    private final List<Section> tileSections = new ArrayList<>();
    private final SortedMap<Integer, byte[]> metadata = new TreeMap<>();
    private final SortedMap<String, Integer> sharedLayers = new TreeMap<>();
    private Parts parts = Parts.PLAIN;
    private int @Nullable [] palette;

    public FileDecoder(byte[] file, long maxPixels, int maxMetadataBytes) {
        Container container = Container.read(file);
        header = container.header();
        header.checkPixels(maxPixels);
        int metadataAllowed = maxMetadataBytes;
        for (Section section : container.sections()) {
            int tag = section.tag();
            if (tag < Section.PALETTE) {
                tileSections.add(section);
            } else if (tag == Section.PALETTE) {
                require(palette == null, "it has two palettes");
                palette = PaletteSection.read(section.open());
                sharedLayers.put("palette", section.length());
            } else if (tag == Section.PARTS) {
                parts = Parts.read(section.open(), header.layout());
            } else if (tag < Section.FIRST_OPTIONAL) {
                throw new BadDataException(
                        "it has a section of kind " + tag + ", which needs a newer version of Intarsia");
            } else if (tag <= Section.LAST_METADATA) {
                byte[] block = MetadataSection.read(section.open(), metadataAllowed);
                metadataAllowed -= block.length;
                metadata.put(tag - Section.FIRST_METADATA, block);
                sharedLayers.merge("metadata", section.length(), Integer::sum);
            }
        }
        require(
                tileSections.size() == (long) header.tiling().count() * parts.count(),
                "it has the wrong number of tiles");
    }

    public Header header() {
        return header;
    }

    public int @Nullable [] palette() {
        return palette;
    }

    public SortedMap<Integer, byte[]> metadata() {
        return metadata;
    }

    /** Decodes the pixels of the crop whose coordinates are both multiples of the scale, a power of two up to 8. */
    public Content decode(Area crop, int scale, Workers workers) {
        Area window = reduce(crop, scale);
        Samples samples = new Samples(header.layout().withSize(window.width(), window.height()));
        int[] needed = tilesIn(crop);
        workers.forEach(needed.length, task -> {
            Area area = header.tiling().tile(needed[task]);
            samples.write(
                    tile(needed[task]).decode(scale), area.x() / scale - window.x(), area.y() / scale - window.y());
        });
        if (palette != null) {
            try {
                Palettes.check(samples, palette);
            } catch (IllegalArgumentException mismatch) {
                throw new BadDataException("its samples do not match its palette");
            }
        }
        return new Content(samples, palette, metadata);
    }

    /** The user's label map for the same pixels as {@link #decode}, if the file has one. */
    public @Nullable Samples decodeLabels(Area crop, int scale, Workers workers) {
        if (parts.labels() == null) {
            return null;
        }
        Area window = reduce(crop, scale);
        Samples samples = new Samples(parts.labels().withSize(window.width(), window.height()));
        int[] needed = tilesIn(crop);
        workers.forEach(needed.length, task -> {
            Area area = header.tiling().tile(needed[task]);
            Planes labels = tile(needed[task]).labels();
            if (labels != null) {
                samples.write(labels.subsample(scale), area.x() / scale - window.x(), area.y() / scale - window.y());
            }
        });
        return samples;
    }

    /** Adds what every section holds to a survey. */
    public void describe(Survey survey) {
        sharedLayers.forEach(survey::layer);
        for (int index = 0; index < header.tiling().count(); index++) {
            survey.beginTile(header.tiling().tile(index));
            tile(index).describe(survey);
        }
    }

    private static Area reduce(Area crop, int scale) {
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
                layout, parts, tileSections.subList(index * parts.count(), (index + 1) * parts.count()));
    }
}
