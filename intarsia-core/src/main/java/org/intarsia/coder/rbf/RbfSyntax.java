package org.intarsia.coder.rbf;

import java.util.Arrays;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/**
 * The samples of a stream, from coarse to fine. The start of a stream is therefore also the stream of every second,
 * fourth or eighth pixel.
 */
public final class RbfSyntax {
    private RbfSyntax() {}

    /** Overwrites the planes with what a decoder makes of them. Alpha is always exact. */
    public static void code(BitCoder coder, RbfHeader header, Planes planes) {
        Layout layout = planes.layout();
        int width = layout.width();
        ChannelModel[] channels = new ChannelModel[layout.channels()];
        for (int c = 0; c < channels.length; c++) {
            int bound = c < layout.colourChannels() ? header.bound() : 0;
            int[] plane = planes.plane(c);
            plane[0] = coder.codeBits(plane[0], layout.bits());
            channels[c] = new ChannelModel(
                    coder, plane, layout.maxValue(), bound, header.noData(), Arrays.copyOf(channels, c));
        }
        for (int step = Integer.highestOneBit(Math.max(width, layout.height()) - 1); step > 0; step /= 2) {
            for (boolean diagonal : new boolean[] {true, false}) {
                Pass pass = new Pass(width, layout.height(), step, diagonal, header.stencil());
                pass.forEach((x, y) -> {
                    for (ChannelModel channel : channels) {
                        channel.code(pass, x, y, y * width + x);
                    }
                });
            }
        }
    }
}
