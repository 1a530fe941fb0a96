package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.inspect.FileReport;
import org.intarsia.tile.Layer;
import org.jspecify.annotations.Nullable;

/** The palette and the metadata among some sections, and the sections that remain for the caller to understand. */
public final class SharedSections {
    private final SortedMap<Integer, byte[]> metadata = new TreeMap<>();
    private final SortedMap<Layer, Integer> layers = new TreeMap<>();
    private final List<Section> others = new ArrayList<>();
    private int @Nullable [] palette;

    public SharedSections(List<Section> sections, int maxMetadataBytes) {
        int metadataAllowed = maxMetadataBytes;
        for (Section section : sections) {
            int tag = section.tag();
            if (tag == Section.PALETTE) {
                require(palette == null, "it has two palettes");
                palette = PaletteSection.read(section.open());
                layers.put(Layer.PALETTE, section.length());
            } else if (tag < Section.FIRST_OPTIONAL) {
                others.add(section);
            } else if (tag <= Section.LAST_METADATA) {
                byte[] block = MetadataSection.read(section.open(), metadataAllowed);
                metadataAllowed -= block.length;
                metadata.put(tag - Section.FIRST_METADATA, block);
                layers.merge(Layer.METADATA, section.length(), Integer::sum);
            }
        }
    }

    public static List<Section> write(int @Nullable [] palette, SortedMap<Integer, byte[]> metadata) {
        List<Section> sections = new ArrayList<>();
        if (palette != null) {
            sections.add(new Section(Section.PALETTE, PaletteSection.write(palette)));
        }
        metadata.forEach(
                (id, block) -> sections.add(new Section(Section.FIRST_METADATA + id, MetadataSection.write(block))));
        return sections;
    }

    public int @Nullable [] palette() {
        return palette;
    }

    public SortedMap<Integer, byte[]> metadata() {
        return metadata;
    }

    /** The required sections that are neither, in their order. */
    public List<Section> others() {
        return others;
    }

    public void describe(FileReport report) {
        layers.forEach(report::layer);
    }
}
