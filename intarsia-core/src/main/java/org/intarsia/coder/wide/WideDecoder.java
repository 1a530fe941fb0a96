package org.intarsia.coder.wide;

import java.util.Arrays;
import org.intarsia.coder.photo.PhotoModel;
import org.intarsia.coder.ranks.BitMeter;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** Reads a grid for each channel, the samples' ranks on those grids, and what the ranks leave open. */
public final class WideDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        if (layout.bits() != Integer.SIZE) {
            throw new BadDataException("the coder of 32-bit samples is used for " + layout.bits() + "-bit ones");
        }
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        Planes tile = new Planes(layout);
        WideChannel[] channels = new WideChannel[layout.channels()];
        for (int c = 0; c < channels.length; c++) {
            channels[c] = new WideChannel(layout, ValueGrid.read(decoder), new int[layout.pixels()], tile.plane(c));
        }
        codeSamples(decoder, layout, channels, 0);
        return tile;
    }

    /** The syntax after the grids, which the encoder shares. */
    public static void codeSamples(BitCoder coder, Layout layout, WideChannel[] channels, int effort) {
        for (WideChannel channel : channels) {
            channel.codeAbsences(coder);
        }
        int[][] planes = Arrays.stream(channels).map(WideChannel::ranks).toArray(int[][]::new);
        int[] counts = Arrays.stream(channels).mapToInt(c -> c.grid().count()).toArray();
        PhotoModel.code(
                coder, Ranks.inCodingOrder(layout.width(), layout.height(), planes, counts), effort, BitMeter.NONE);
        for (WideChannel channel : channels) {
            channel.codeDetails(coder);
        }
    }
}
