package org.intarsia.coder.edges;

import org.intarsia.coder.labels.LabelValues;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.region.Regions;
import org.intarsia.region.RunPainter;
import org.intarsia.region.RunTable;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads what {@code EdgeEncoder} wrote. */
public final class EdgeDecoder implements TileDecoder {
    /** How far the arithmetic decoder reads ahead of what it has decoded. */
    private static final int LOOK_AHEAD_BYTES = 3;

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return decodeSamples(payload, layout, guide).read();
    }

    @Override
    public Samples decodeSamples(ByteSource payload, Layout layout, Guide guide) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        RunTable runs = readRuns(decoder, layout);
        int[] values = LabelValues.code(decoder, layout, runs, new int[0]);
        int channels = layout.channels();
        return RunPainter.paint(runs, layout, (label, channel) -> values[label * channels + channel]);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        int bytes = payload.remaining();
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        RunTable runs = readRuns(decoder, layout);
        int valueBytes = Math.min(bytes, decoder.remaining() + LOOK_AHEAD_BYTES);
        report.choice("contour", CoderId.EDGES.label());
        report.layer(Layer.CONTOURS, bytes - valueBytes);
        report.layer(Layer.LABELS, valueBytes);
        Layout numbers = new Layout(layout.width(), layout.height(), 1, Integer.SIZE);
        int[] labels =
                RunPainter.paint(runs, numbers, (label, channel) -> label).ints();
        report.regions(Regions.of(layout.width(), layout.height(), labels));
        if (layout.channels() * layout.bits() <= Long.SIZE) {
            reportLabels(runs, LabelValues.code(decoder, layout, runs, new int[0]), layout, report);
        }
    }

    private static RunTable readRuns(ArithmeticDecoder decoder, Layout layout) {
        EdgeHeader header = EdgeHeader.read(decoder, layout);
        return header.enlarge(header.codeRows(decoder, header.emptyTable()));
    }

    private static void reportLabels(RunTable runs, int[] values, Layout layout, TileReport report) {
        int[] areas = new int[values.length / layout.channels()];
        for (int run = 0; run < runs.count(); run++) {
            areas[runs.label(run)] += runs.end(run) - runs.start(run);
        }
        for (int label = 0; label < areas.length; label++) {
            long value = 0;
            for (int channel = 0; channel < layout.channels(); channel++) {
                value = value << layout.bits() | Integer.toUnsignedLong(values[label * layout.channels() + channel]);
            }
            report.label(value, areas[label]);
        }
    }
}
