package org.intarsia.coder.quick;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads what {@code RunEncoder} wrote. */
public final class RunDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        RunSyntax syntax = open(payload, layout);
        Planes tile = new Planes(layout);
        RunRow unknown = new RunRow();
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            paint(syntax.code(unknown), tile, y * layout.width());
        }
        return tile;
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        report.layer(Layer.RUNS, payload.remaining());
        RunSyntax syntax = open(payload, layout);
        RunRow unknown = new RunRow();
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            RunRow row = syntax.code(unknown);
            for (int run = 0; run < row.count(); run++) {
                report.label(Integer.toUnsignedLong(row.value(run)), row.end(run) - row.start(run));
            }
        }
    }

    private static RunSyntax open(ByteSource payload, Layout layout) {
        require(layout.channels() * layout.bits() <= Integer.SIZE, "its pixels are too wide to be coded as runs");
        return new RunSyntax(new ArithmeticDecoder(payload), layout.width(), layout.channels() * layout.bits());
    }

    private static void paint(RunRow row, Planes tile, int start) {
        Layout layout = tile.layout();
        for (int channel = 0; channel < layout.channels(); channel++) {
            int shift = layout.bits() * (layout.channels() - 1 - channel);
            for (int run = 0; run < row.count(); run++) {
                int sample = row.value(run) >>> shift & layout.maxValue();
                Arrays.fill(tile.plane(channel), start + row.start(run), start + row.end(run), sample);
            }
        }
    }
}
