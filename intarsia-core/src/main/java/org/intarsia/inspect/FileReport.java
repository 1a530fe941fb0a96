package org.intarsia.inspect;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import org.intarsia.picture.Area;
import org.intarsia.region.Regions;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileReport;
import org.jspecify.annotations.Nullable;

/** Adds up the reports of a file's tiles. */
public class FileReport implements TileReport {
    private final Map<String, Long> layers = new LinkedHashMap<>();
    private final SortedMap<String, SortedSet<String>> choices = new TreeMap<>();
    private final SortedMap<Long, Long> labelAreas = new TreeMap<>();
    private long regionCount;
    private @Nullable LongUnaryOperator labelValues = label -> label;

    /** The reports that follow are about this tile. */
    public void beginTile(Area tile) {
        regionCount++;
    }

    @Override
    public void layer(Layer layer, int bytes) {
        layers.merge(layer.label(), (long) bytes, Long::sum);
    }

    @Override
    public void choice(String what, String chosen) {
        choices.computeIfAbsent(what, key -> new TreeSet<>()).add(chosen);
    }

    @Override
    public void regions(Regions regions) {
        regionCount += regions.count() - 1;
    }

    @Override
    public void label(long value, int area) {
        if (labelValues != null) {
            labelAreas.merge(labelValues.applyAsLong(value), (long) area, Long::sum);
        }
    }

    /** Tells what the labels of the tiles that follow stand for; with null they are parts of something else, and not counted. */
    public void readLabelsAs(@Nullable LongUnaryOperator values) {
        labelValues = values;
    }

    @Override
    public boolean wantsSpending() {
        return false;
    }

    @Override
    public void spend(Area area, double bits) {}

    public Map<String, Long> layers() {
        return layers;
    }

    public SortedMap<String, SortedSet<String>> choices() {
        return choices;
    }

    public SortedMap<Long, Long> labelAreas() {
        return labelAreas;
    }

    /** Regions end at the edges of their tile, so one that spans several counts in each. */
    public long regionCount() {
        return regionCount;
    }
}
