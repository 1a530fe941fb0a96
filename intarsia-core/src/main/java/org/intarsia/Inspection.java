package org.intarsia;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.inspect.FileReport;
import org.intarsia.packet.PacketTally;

/** What a file holds, and where its bytes went. Immutable. */
public final class Inspection extends Description {
    private final int tileCount;
    private final PacketCount packets;
    private final FileReport survey = new FileReport();
    private final Map<String, Long> layers = new LinkedHashMap<>();

    Inspection(CodedPicture file, long size, PacketTally tally) {
        super(file);
        tileCount = file.tileCount();
        packets = new PacketCount(tally);
        survey(file::describe, size);
    }

    Inspection(OpenFile file) {
        super(file.array());
        tileCount = file.tileCount();
        packets = new PacketCount(file.packets());
        survey(file.array()::describe, file.length());
    }

    private void survey(Consumer<FileReport> file, long size) {
        long bias = channels() == 1 ? layout().arrayShape().bias() : 0;
        survey.readLabelsAs(stored -> stored - bias);
        file.accept(survey);
        layers.put(
                "container",
                size
                        - survey.layers().values().stream()
                                .mapToLong(Long::longValue)
                                .sum());
        layers.putAll(survey.layers());
    }

    /** Returns the number of tiles, or of the pieces in a packet stream. */
    public int tileCount() {
        return tileCount;
    }

    /** Returns the count of a stream's packets. What an incomplete stream has lost is not reported. */
    public PacketCount packets() {
        return packets;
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

    /** Returns the pixels of each label, as its source stored it, for a file that was coded as a label map; otherwise nothing. */
    public SortedMap<Long, Long> labelAreas() {
        boolean complemented = channels() == 1 && metadata().has(Metadata.Kind.WHITE_IS_ZERO);
        long ones = complemented ? -1L >>> (Long.SIZE - layout().bits()) : 0;
        SortedMap<Long, Long> stored = new TreeMap<>();
        survey.labelAreas().forEach((label, area) -> stored.put(label ^ ones, area));
        return Collections.unmodifiableSortedMap(stored);
    }
}
