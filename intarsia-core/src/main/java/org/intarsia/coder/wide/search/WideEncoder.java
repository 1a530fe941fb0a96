package org.intarsia.coder.wide.search;

import java.util.Arrays;
import org.intarsia.coder.ranks.search.Tolerance;
import org.intarsia.coder.wide.ValueGrid;
import org.intarsia.coder.wide.WideChannel;
import org.intarsia.coder.wide.WideDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;

/** Codes 32-bit samples that have too many different values to list. */
public final class WideEncoder {
    private WideEncoder() {}

    public static CodedTile encode(Planes tile, Settings settings) {
        Layout layout = tile.layout();
        Planes decoded = tile.copy();
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        WideChannel[] channels = new WideChannel[layout.channels()];
        for (int c = 0; c < channels.length; c++) {
            int[] samples = decoded.plane(c);
            GridChooser chooser = new GridChooser(samples, layout, Tolerance.of(settings, layout, c));
            ValueGrid grid = chooser.choose().code(encoder);
            int[] ranks = Arrays.stream(samples)
                    .map(sample -> chooser.rankOf(sample, grid))
                    .toArray();
            channels[c] = new WideChannel(layout, grid, ranks, samples);
        }
        WideDecoder.codeSamples(encoder, layout, channels, settings.effort());
        return new CodedTile(CoderId.WIDE, encoder.finish(), decoded);
    }
}
