package org.intarsia.coder.quick.search;

import static org.intarsia.coder.quick.PredictionDecoder.HOLES;
import static org.intarsia.coder.quick.PredictionDecoder.RANKED;

import java.util.Arrays;
import org.intarsia.coder.quick.ColourDifferences;
import org.intarsia.coder.quick.PlaneScan;
import org.intarsia.coder.quick.UsedValues;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;

/** Writes photographs and depth maps of up to 16 bits by plain prediction under fixed tables. */
public final class PredictionEncoder {
    /** Zeros are taken for holes from this share of the pixels on. */
    private static final int LEAST_HOLES_IN = 200;

    /** Ranks pay when at least one value in so many is unused. */
    private static final int LEAST_UNUSED_IN = 4;

    private PredictionEncoder() {}

    public static CodedTile encode(Planes tile) {
        Layout layout = tile.layout();
        ByteSink sink = new ByteSink();
        TokenWriter tokens = new TokenWriter(PlaneScan.contexts(true), layout.pixels());
        for (int channel = 0; channel < layout.channels(); channel++) {
            writePlane(ColourDifferences.of(tile, channel), layout, tokens, sink);
        }
        return new CodedTile(CoderId.QUICK, sink.toArray(), tile);
    }

    private static void writePlane(int[] plane, Layout layout, TokenWriter tokens, ByteSink sink) {
        int[] counts = new int[layout.maxValue() + 1];
        for (int sample : plane) {
            counts[sample]++;
        }
        int[] used = new int[counts.length];
        int usedCount = 0;
        for (int value = 0; value < counts.length; value++) {
            used[usedCount] = value;
            usedCount += Integer.signum(counts[value]);
        }
        boolean holes = layout.channels() == 1 && counts[0] > plane.length / LEAST_HOLES_IN;
        int span = used[usedCount - 1] - used[Math.min(1, usedCount - 1)] + 1;
        boolean ranked = span - usedCount > span / LEAST_UNUSED_IN && usedCount < plane.length / Byte.SIZE;
        sink.writeByte((holes ? HOLES : 0) | (ranked ? RANKED : 0));
        if (ranked) {
            rank(plane, Arrays.copyOf(used, usedCount), layout, sink);
        }
        new PlaneScan(tokens, layout.width(), layout.bits(), holes).code(plane);
        tokens.flush(PlaneScan.contexts(holes), sink);
    }

    private static void rank(int[] plane, int[] used, Layout layout, ByteSink sink) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        UsedValues.code(encoder, used, layout.maxValue());
        sink.writeBlock(encoder.finish());
        int[] ranks = new int[used[used.length - 1] + 1];
        for (int rank = 0; rank < used.length; rank++) {
            ranks[used[rank]] = rank;
        }
        for (int i = 0; i < plane.length; i++) {
            plane[i] = ranks[plane[i]];
        }
    }
}
