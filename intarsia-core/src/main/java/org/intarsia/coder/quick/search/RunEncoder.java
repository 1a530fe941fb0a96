package org.intarsia.coder.quick.search;

import org.intarsia.coder.quick.RunRow;
import org.intarsia.coder.quick.RunSyntax;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Payload;

/** Writes a label map as runs, each row against the one above. */
public final class RunEncoder {
    private RunEncoder() {}

    /** A pixel's samples must fit in an int together. */
    public static boolean takes(Layout layout) {
        return layout.channels() * layout.bits() <= Integer.SIZE;
    }

    public static Payload encode(Samples tile) {
        Layout layout = tile.layout();
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        RunSyntax syntax = new RunSyntax(encoder, layout.width(), layout.channels() * layout.bits());
        RunRow row = new RunRow();
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            findRuns(tile, y, row);
            syntax.code(row);
        }
        return new Payload(CoderId.RUNS, encoder.finish());
    }

    private static void findRuns(Samples tile, int y, RunRow row) {
        int width = tile.layout().width();
        int channels = tile.layout().channels();
        int bits = tile.layout().bits();
        row.clear();
        for (int x = 0; x < width; ) {
            int pixel = y * width + x;
            int value = tile.get(pixel * channels);
            for (int channel = 1; channel < channels; channel++) {
                value = value << bits | tile.get(pixel * channels + channel);
            }
            x += 1 + tile.matchLength(pixel + 1, pixel, width - x - 1);
            row.add(value, x, 0);
        }
    }
}
