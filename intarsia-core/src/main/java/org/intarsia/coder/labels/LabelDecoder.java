package org.intarsia.coder.labels;

import org.intarsia.contour.ContourCode;
import org.intarsia.contour.CrackSyntax;
import org.intarsia.contour.crack.RegionRuns;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads what {@code LabelEncoder} wrote. */
public final class LabelDecoder implements TileDecoder {
    /** How far the arithmetic decoder reads ahead of what it has decoded. */
    private static final int LOOK_AHEAD_BYTES = 3;

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        RegionRuns runs = readRegions(decoder, CrackSyntax.readName(decoder), layout);
        LabelSyntax labels = readLabels(decoder, runs, layout);
        Planes tile = new Planes(layout);
        for (int channel = 0; channel < layout.channels(); channel++) {
            runs.paint(labels.samples(channel), tile.plane(channel));
        }
        return tile;
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        int bytes = payload.remaining();
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        ContourCode code = CrackSyntax.readName(decoder);
        RegionRuns runs = readRegions(decoder, code, layout);
        int labelBytes = Math.min(bytes, decoder.remaining() + LOOK_AHEAD_BYTES);
        report.choice("contour", code.label());
        report.layer(Layer.CONTOURS, bytes - labelBytes);
        report.layer(Layer.LABELS, labelBytes);
        report.regions(runs.toRegions());
        if (layout.channels() * layout.bits() <= Long.SIZE) {
            reportLabels(readLabels(decoder, runs, layout), runs.regionCount(), layout, report);
        }
    }

    private static void reportLabels(LabelSyntax labels, int regions, Layout layout, TileReport report) {
        long[] values = new long[regions];
        for (int channel = 0; channel < layout.channels(); channel++) {
            int[] samples = labels.samples(channel);
            for (int region = 0; region < regions; region++) {
                values[region] = values[region] << layout.bits() | Integer.toUnsignedLong(samples[region]);
            }
        }
        for (int region = 0; region < regions; region++) {
            report.label(values[region], labels.area(region));
        }
    }

    private static RegionRuns readRegions(ArithmeticDecoder decoder, ContourCode code, Layout layout) {
        return new RegionRuns(CrackSyntax.read(decoder, code, layout.width(), layout.height()));
    }

    private static LabelSyntax readLabels(ArithmeticDecoder decoder, RegionRuns runs, Layout layout) {
        LabelSyntax labels = new LabelSyntax(decoder, LabelSyntax.Predictors.fitted(), runs, layout);
        labels.read();
        return labels;
    }
}
