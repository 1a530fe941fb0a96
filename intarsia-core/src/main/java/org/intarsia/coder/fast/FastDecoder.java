package org.intarsia.coder.fast;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Locale;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads a tile of any {@link FastMode}. */
public final class FastDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return decodeSamples(payload, layout, guide).read();
    }

    @Override
    public Samples decodeSamples(ByteSource payload, Layout layout, Guide guide) {
        require(layout.bits() <= Character.SIZE, "its samples are too wide for the fast coder");
        ArithmeticDecoder header = new ArithmeticDecoder(payload.readBlock());
        return switch (FastMode.LINEAR.code(header)) {
            case LINEAR -> LinearReader.read(header, payload, layout);
            case MEDIAN -> MedianReader.read(header, payload, layout);
            case WAVEFRONT -> WaveReader.read(header, payload, layout);
            case REPEATS -> RepeatReader.read(header, payload, layout);
        };
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        FastMode mode =
                FastMode.LINEAR.code(new ArithmeticDecoder(payload.copy().readBlock()));
        report.choice("mode", mode.name().toLowerCase(Locale.ROOT));
        TileDecoder.super.describe(payload, layout, guide, report);
    }
}
