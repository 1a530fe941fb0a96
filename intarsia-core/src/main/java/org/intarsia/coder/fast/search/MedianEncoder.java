package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.MedianRows.STRIPS;

import org.intarsia.coder.depth.LevelTable;
import org.intarsia.coder.fast.FastMode;
import org.intarsia.coder.fast.MedianRows;
import org.intarsia.coder.fast.Residuals;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Writes one channel of up to 16 bits as {@link FastMode#MEDIAN}, exactly or within a bound. */
public final class MedianEncoder {
    private final LevelPlane plane;
    private final int width;
    private final AnsWriter writer;
    private final MedianRows rows;
    private final int[] symbols;
    private final int[] west;
    private final int[] northWest;

    private MedianEncoder(LevelPlane plane, Layout layout) {
        this.plane = plane;
        width = layout.width();
        writer = new AnsWriter(
                FastMode.MEDIAN, MedianRows.CONTEXTS, STRIPS * MedianRows.stripWidth(width) * layout.height());
        rows = new MedianRows(width);
        symbols = new int[rows.numbers.length];
        west = new int[symbols.length];
        northWest = new int[symbols.length];
    }

    public static Payload encode(Samples tile, Settings settings) {
        Layout layout = tile.layout();
        MedianEncoder encoder = new MedianEncoder(new LevelPlane(tile, settings), layout);
        boolean[] empty = new boolean[layout.height()];
        for (int y = 0; y < empty.length; y++) {
            Interruption.check();
            empty[y] = encoder.isEmpty(y * layout.width());
            if (empty[y]) {
                encoder.rows.skip();
            } else {
                encoder.writeRow(y * layout.width());
            }
        }
        encoder.plane.table.code(encoder.writer.header, layout);
        MedianRows.codeEmptyRows(encoder.writer.header, empty);
        return encoder.writer.finish();
    }

    private boolean isEmpty(int start) {
        return plane.level(start) < 0 && plane.tile.matchLength(start, start + 1, width - 1) == width - 1;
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
                levels[to + STRIPS * x] = plane.level(from + x);
            }
            for (int x = count; x < stripWidth; x++) {
                levels[to + STRIPS * x] = plane.level(start + width - 1);
            }
        }
        markReals(rows.numbers, levels);
        if (plane.table.hole() != LevelTable.NO_HOLES) {
            fillHoles(levels, rows.above, symbols);
        }
        System.arraycopy(levels, 0, west, STRIPS, levels.length - STRIPS);
        System.arraycopy(rows.above, 0, northWest, STRIPS, levels.length - STRIPS);
        Residuals.findMedians(symbols, west, rows.above, northWest, 0, symbols.length);
        findNumbers(rows.numbers, levels, symbols);
        writeNumbers(rows.numbers, rows.outlooks);
    }

    /** With -1, and the holes with 0. */
    private static void markReals(int[] marks, int[] levels) {
        for (int i = 0; i < marks.length; i++) {
            marks[i] = ~levels[i] >> 31;
        }
    }

    /** Only the holes wait for the pixel before, so they go first, and the rest of the row all at once. */
    private static void fillHoles(int[] levels, int[] above, int[] places) {
        int count = 0;
        for (int i = STRIPS; i < levels.length - STRIPS; i++) {
            places[count] = i;
            count += levels[i] >>> 31;
        }
        for (int hole = 0; hole < count; hole++) {
            int i = places[hole];
            levels[i] = Residuals.median(levels[i - STRIPS], above[i], above[i - STRIPS]);
        }
    }

    /** Takes the marks of the real pixels. */
    private static void findNumbers(int[] numbers, int[] levels, int[] medians) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] &= Residuals.fold(levels[i] - medians[i], Character.SIZE) + 1;
        }
    }

    private void writeNumbers(int[] numbers, int[] outlooks) {
        MedianRows.clearMargins(numbers);
        System.arraycopy(numbers, 0, symbols, 0, symbols.length);
        writer.writePlainDigits(symbols, symbols.length);
        writer.writeChained(outlooks, symbols);
    }
}
