package org.intarsia;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.format.FileDecoder;
import org.intarsia.format.Header;
import org.intarsia.format.Survey;

/** What a file holds, and where its bytes went. Immutable. */
public final class Inspection {
    private final Header header;
    private final int paletteSize;
    private final Metadata metadata;
    private final Survey survey = new Survey();
    private final Map<String, Long> layers = new LinkedHashMap<>();

    Inspection(FileDecoder file, long size) {
        int[] palette = file.palette();
        header = file.header();
        paletteSize = palette == null ? 0 : palette.length;
        metadata = Metadata.of(file.metadata());
        file.describe(survey);
        layers.put(
                "container",
                size
                        - survey.layers().values().stream()
                                .mapToLong(Long::longValue)
                                .sum());
        layers.putAll(survey.layers());
    }

    /** Returns the width in pixels. */
    public int width() {
        return header.layout().width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return header.layout().height();
    }

    /** Returns the number of channels, as {@link Picture#channels()} does. */
    public int channels() {
        return header.layout().channels();
    }

    /** Returns the bits in one sample. */
    public int bits() {
        return header.layout().bits();
    }

    /** Returns whether the samples are floats. */
    public boolean isFloat() {
        return header.layout().floating();
    }

    /** Returns the number of colours in the palette, or 0 if there is none. */
    public int paletteSize() {
        return paletteSize;
    }

    /** Returns the blocks that travel with the picture. */
    public Metadata metadata() {
        return metadata;
    }

    /** Returns the number of tiles. */
    public int tileCount() {
        return header.tiling().count();
    }

    /** Returns the number of regions; one that spans several tiles counts in each. */
    public long regionCount() {
        return survey.regionCount();
    }

    /** Returns the coders used, by stage: under "coder" those of the tiles, under "contour" the contour codes. */
    public SortedMap<String, List<String>> coders() {
        SortedMap<String, List<String>> coders = new TreeMap<>();
        survey.choices().forEach((stage, names) -> coders.put(stage, List.copyOf(names)));
        return Collections.unmodifiableSortedMap(coders);
    }

    /** Returns the bytes in each layer, which add up to the file's size. */
    public Map<String, Long> layers() {
        return Collections.unmodifiableMap(layers);
    }

    /** Returns the pixels of each label, for a file that was coded as a label map; otherwise nothing. */
    public SortedMap<Long, Long> labelAreas() {
        return Collections.unmodifiableSortedMap(survey.labelAreas());
    }
}
