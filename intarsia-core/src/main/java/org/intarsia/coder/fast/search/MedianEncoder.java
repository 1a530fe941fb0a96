package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.MedianRows.STRIPS;
import static org.intarsia.coder.fast.Residuals.fold;

import java.util.Arrays;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.coder.depth.search.DepthLevels;
import org.intarsia.coder.fast.FastMode;
import org.intarsia.coder.fast.MedianRows;
import org.intarsia.coder.fast.Residuals;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Writes one channel of up to 16 bits as {@link FastMode#MEDIAN}, exactly or within a bound. */
public final class MedianEncoder {
    private final int[] samples;
    private final int width;

    /** For each sample value its level, or -1 for the holes'. */
    private final int[] levelOf;

    private final AnsWriter writer;
    private final MedianRows rows;
    private final int[] symbols;

    private MedianEncoder(Planes tile, LevelTable table) {
        samples = tile.plane(0);
        width = tile.width();
        levelOf = nearestLevels(table, tile.layout().maxValue());
        writer = new AnsWriter(
                FastMode.MEDIAN, MedianRows.CONTEXTS, STRIPS * MedianRows.stripWidth(width) * tile.height());
        rows = new MedianRows(width);
        symbols = new int[rows.numbers.length];
    }

    public static Payload encode(Planes tile, Settings settings) {
        LevelTable table = new DepthLevels(tile, settings, false).table(1);
        MedianEncoder encoder = new MedianEncoder(tile, table);
        boolean[] empty = new boolean[tile.height()];
        for (int y = 0; y < empty.length; y++) {
            Interruption.check();
            empty[y] = encoder.isEmpty(y * tile.width());
            if (empty[y]) {
                encoder.rows.skip();
            } else {
                encoder.writeRow(y * tile.width());
            }
        }
        table.code(encoder.writer.header, tile.layout());
        MedianRows.codeEmptyRows(encoder.writer.header, empty);
        return encoder.writer.finish();
    }

    private static int[] nearestLevels(LevelTable table, int maxValue) {
        int[] values = table.values();
        int[] levelOf = new int[maxValue + 1];
        int value = 0;
        for (int level = 0; level < values.length; level++) {
            int last = level + 1 < values.length ? (values[level] + values[level + 1]) / 2 : maxValue;
            Arrays.fill(levelOf, value, last + 1, level);
            value = last + 1;
        }
        if (table.hole() != LevelTable.NO_HOLES) {
            levelOf[table.hole()] = -1;
        }
        return levelOf;
    }

    private boolean isEmpty(int start) {
        int last = start + width - 1;
        return levelOf[samples[start]] < 0 && Arrays.equals(samples, start, last, samples, start + 1, last + 1);
    }

    /** The columns that the last strip has past the tile's edge repeat the last pixel. */
    private void writeRow(int start) {
        rows.begin();
        int[] levels = rows.levels;
        int stripWidth = MedianRows.stripWidth(width);
        for (int strip = 0; strip < STRIPS; strip++) {
            int count = Math.max(0, Math.min(stripWidth, width - strip * stripWidth));
            int from = start + strip * stripWidth;
            int to = STRIPS + strip;
            for (int x = 0; x < count; x++) {
                levels[to + STRIPS * x] = levelOf[samples[from + x]];
            }
            for (int x = count; x < stripWidth; x++) {
                levels[to + STRIPS * x] = levelOf[samples[start + width - 1]];
            }
        }
        findNumbers(levels, rows.above, rows.numbers);
        writeNumbers(rows.numbers, rows.outlooks);
    }

    private static void findNumbers(int[] levels, int[] above, int[] numbers) {
        for (int i = STRIPS; i < levels.length - STRIPS; i++) {
            int predicted = Residuals.median(levels[i - STRIPS], above[i], above[i - STRIPS]);
            int real = ~levels[i] >> 31;
            int error = (levels[i] - predicted) & real;
            levels[i] = predicted + error;
            numbers[i] = fold(error, Character.SIZE) - real;
        }
    }

    private void writeNumbers(int[] numbers, int[] outlooks) {
        MedianRows.clearMargins(numbers);
        writer.writePlainDigits(numbers, symbols);
        for (int i = STRIPS; i < numbers.length - STRIPS; i++) {
            outlooks[i] = MedianRows.context(MedianRows.key(outlooks[i]) + symbols[i - STRIPS]);
        }
        writer.writeSymbols(outlooks, symbols, STRIPS, numbers.length - STRIPS);
    }
}
