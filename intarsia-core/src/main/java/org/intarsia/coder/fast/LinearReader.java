package org.intarsia.coder.fast;

import static org.intarsia.coder.fast.LinearFilters.WEIGHT_BITS;

import java.util.Arrays;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Reads a tile of {@link FastMode#LINEAR}. */
final class LinearReader {
    private final Samples samples;
    private final LinearRows rows;
    private final AnsReader reader;

    /** Takes the bytes of a row whose samples are wider. */
    private final byte[] unused;

    private LinearReader(ArithmeticDecoder header, ByteSource source, Layout layout, int channels) {
        LinearFilters filters = LinearFilters.read(header, layout.width(), layout.height(), channels);
        rows = new LinearRows(filters, layout.width(), channels);
        reader = new AnsReader(header, channels * LinearRows.CONTEXTS, AnsTables.PRECISION, source, layout.width() + 1);
        unused = new byte[layout.width() * layout.channels()];
        samples = new Samples(layout);
    }

    static Samples read(ArithmeticDecoder header, ByteSource source, Layout layout) {
        int[][] levels = RankedTile.readLevelsAlone(header, layout);
        int[] order = Ranks.codingOrder(
                Arrays.stream(levels).mapToInt(keys -> keys.length).toArray());
        LinearReader reader = new LinearReader(header, source, layout, order.length);
        for (int channel = 0; channel < levels.length; channel++) {
            if (levels[channel].length == 1) {
                reader.fill(channel, levels[channel][0]);
            } else {
                levels[channel] = Arrays.copyOf(levels[channel], 1 << Residuals.bitsFor(levels[channel].length));
            }
        }
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            for (int place = 0; place < order.length; place++) {
                reader.readRow(y, place, order[place], levels[order[place]]);
            }
        }
        return reader.samples;
    }

    private void fill(int channel, int value) {
        int[] row = new int[samples.layout().width()];
        Arrays.fill(row, value);
        for (int start = 0; start < samples.layout().pixels(); start += row.length) {
            samples.writeRun(row, 0, start, channel, row.length);
        }
    }

    /** The channel has this place in the coding order. */
    private void readRow(int y, int place, int channel, int[] valueOf) {
        rows.begin(y, place);
        findTables(rows.numbers, rows.outlooks, place);
        reader.readPairs(rows.numbers);
        reader.addPlainDigits(rows.numbers);
        int[] ranks = rows.ranks(place);
        addErrors(ranks, rows.sums, rows.numbers);
        int start = y * ranks.length;
        if (samples.layout().bits() <= Byte.SIZE) {
            filter(place, valueOf, samples.bytes(), start * samples.layout().channels() + channel);
        } else {
            filter(place, valueOf, unused, 0);
            Arrays.setAll(rows.sums, x -> valueOf[ranks[x]]);
            samples.writeRun(rows.sums, 0, start, channel, ranks.length);
        }
        rows.end(y, place);
    }

    private void findTables(int[] tables, int[] outlooks, int place) {
        for (int x = 0; x < tables.length; x += 2) {
            tables[x] = reader.table(LinearRows.context(place, outlooks[x]));
        }
    }

    private static void addErrors(int[] results, int[] sums, int[] numbers) {
        for (int x = 0; x < results.length; x++) {
            results[x] = sums[x] + ((numbers[x] >> 1 ^ numbers[x] << 31 >> 31) << WEIGHT_BITS);
        }
    }

    /**
     * Adds the part of the two pixels to the left, which turns the sums into ranks. Each waits for the last, so there is
     * time to spare for storing the samples' low bytes.
     */
    private void filter(int place, int[] valueOf, byte[] bytes, int first) {
        int[] sums = rows.ranks(place);
        int[] westWeights = rows.weights(place, 0);
        int[] farWestWeights = rows.weights(place, 1);
        int step = samples.layout().channels();
        int west = rows.firstAbove(place);
        int farWest = west;
        for (int x = 0, to = first; x < sums.length; x++, to += step) {
            int sum = sums[x] + farWestWeights[x] * farWest + westWeights[x] * west;
            farWest = west;
            west = sum >> WEIGHT_BITS & (valueOf.length - 1);
            sums[x] = west;
            bytes[to] = (byte) valueOf[west];
        }
    }
}
