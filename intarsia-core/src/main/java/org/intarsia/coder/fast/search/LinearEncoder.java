package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.LinearFilters.WEIGHT_BITS;

import org.intarsia.coder.fast.FastMode;
import org.intarsia.coder.fast.LinearFilters;
import org.intarsia.coder.fast.LinearRows;
import org.intarsia.coder.fast.Residuals;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.picture.Interruption;
import org.intarsia.tile.Payload;

/** Writes a tile of up to 16 bits as {@link FastMode#LINEAR}. */
public final class LinearEncoder {
    private LinearEncoder() {}

    public static Payload encode(RankedTile tile, int effort) {
        Ranks ranks = tile.ranks();
        int width = ranks.width();
        int channels = ranks.channels();
        LinearFilters filters = FilterSearch.fit(ranks, effort);
        AnsWriter writer = new AnsWriter(
                FastMode.LINEAR,
                channels * LinearRows.CONTEXTS,
                channels * LinearRows.evenWidth(width) * ranks.height());
        tile.writeLevels(writer.header);
        filters.write(writer.header);
        LinearRows rows = new LinearRows(filters, width, channels);
        int[] symbols = new int[rows.numbers.length];
        for (int y = 0; y < ranks.height(); y++) {
            Interruption.check();
            for (int channel = 0; channel < channels; channel++) {
                rows.begin(y, channel);
                System.arraycopy(ranks.planes()[channel], y * width, rows.ranks(channel), 0, width);
                writeRow(rows, channel, Residuals.bitsFor(ranks.counts()[channel]), writer, symbols);
                rows.end(y, channel);
            }
        }
        return writer.finish();
    }

    private static void writeRow(LinearRows rows, int channel, int bits, AnsWriter writer, int[] symbols) {
        int[] sums = rows.sums;
        int[] westWeights = rows.weights(channel, 0);
        int[] farWestWeights = rows.weights(channel, 1);
        int[] ranks = rows.ranks(channel);
        int[] numbers = rows.numbers;
        int west = rows.firstAbove(channel);
        int farWest = west;
        for (int x = 0; x < ranks.length; x++) {
            int sum = sums[x] + farWestWeights[x] * farWest + westWeights[x] * west;
            farWest = west;
            west = ranks[x];
            numbers[x] = Residuals.fold(west - (sum >> WEIGHT_BITS), bits);
        }
        int[] contexts = rows.outlooks;
        for (int x = 0; x < contexts.length; x += 2) {
            contexts[x] = LinearRows.context(channel, contexts[x]);
            contexts[x + 1] = contexts[x];
        }
        System.arraycopy(numbers, 0, symbols, 0, symbols.length);
        writer.writePlainDigits(symbols, symbols.length);
        writer.writeSymbols(contexts, symbols);
    }
}
