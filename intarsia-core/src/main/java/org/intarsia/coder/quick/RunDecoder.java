package org.intarsia.coder.quick;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.region.RunPainter;
import org.intarsia.region.RunTable;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads what {@code RunEncoder} wrote. */
public final class RunDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return decodeSamples(payload, layout, guide).read();
    }

    @Override
    public Samples decodeSamples(ByteSource payload, Layout layout, Guide guide) {
        int bits = layout.bits();
        int last = layout.channels() - 1;
        int most = layout.maxValue();
        return RunPainter.paint(
                read(payload, layout), layout, (value, channel) -> value >>> (bits * (last - channel)) & most);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        report.layer(Layer.RUNS, payload.remaining());
        RunTable runs = read(payload, layout);
        for (int run = 0; run < runs.count(); run++) {
            report.label(Integer.toUnsignedLong(runs.label(run)), runs.end(run) - runs.start(run));
        }
    }

    /** The runs, with whole pixel values for labels. */
    private static RunTable read(ByteSource payload, Layout layout) {
        int valueBits = layout.channels() * layout.bits();
        require(valueBits <= Integer.SIZE, "its pixels are too wide to be coded as runs");
        RunSyntax syntax = new RunSyntax(new ArithmeticDecoder(payload), layout.width(), valueBits);
        RunTable runs = new RunTable(layout.width(), layout.height());
        RunRow unknown = new RunRow();
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            RunRow row = syntax.code(unknown);
            for (int run = 0; run < row.count(); run++) {
                runs.add(row.value(run), row.end(run));
            }
        }
        return runs;
    }
}
