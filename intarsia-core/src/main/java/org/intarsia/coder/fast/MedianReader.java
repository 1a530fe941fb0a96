package org.intarsia.coder.fast;

import static org.intarsia.coder.fast.MedianRows.STRIPS;
import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Reads a tile of {@link FastMode#MEDIAN}. */
final class MedianReader {
    private final AnsReader reader;
    private final MedianRows rows;
    private final int[] tables = new int[MedianRows.KEYS];

    /** The sample of each level, padded to a power of two, and last that of a hole. */
    private final int[] valueOf;

    private final int[] work;

    private MedianReader(LevelTable table, AnsReader reader, int width) {
        this.reader = reader;
        rows = new MedianRows(width);
        work = new int[rows.levels.length];
        Arrays.setAll(tables, key -> reader.table(MedianRows.context(key)));
        valueOf = Arrays.copyOf(table.values(), 1 << Residuals.bitsFor(table.values().length + 1));
        valueOf[valueOf.length - 1] = Math.max(0, table.hole());
    }

    static Samples read(BitCoder header, ByteSource source, Layout layout) {
        require(layout.channels() == 1, "median prediction takes one channel");
        LevelTable table = LevelTable.UNKNOWN.code(header, layout);
        boolean[] empty = new boolean[layout.height()];
        MedianRows.codeEmptyRows(header, empty);
        MedianReader reader = new MedianReader(
                table,
                new AnsReader(header, MedianRows.CONTEXTS, AnsTables.PRECISION, source, layout.width() + STRIPS),
                layout.width());
        Samples samples = new Samples(layout);
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            reader.readRow(empty[y]);
            reader.store(samples, y);
        }
        return samples;
    }

    private void readRow(boolean empty) {
        if (empty) {
            rows.skip();
        } else {
            rows.begin();
            readNumbers(rows.numbers, rows.outlooks);
            findErrors(work, rows.numbers);
            addPredictions(rows.levels, rows.above, work);
        }
        markHoles(work, rows.levels, rows.numbers, valueOf.length - 1);
    }

    private void readNumbers(int[] numbers, int[] outlooks) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = MedianRows.key(outlooks[i]);
        }
        MedianRows.clearMargins(numbers);
        reader.readChained(numbers, tables);
        reader.addPlainDigits(numbers);
    }

    /** The same as unfolding one less than the number, and 0 for a hole. */
    private static void findErrors(int[] errors, int[] numbers) {
        for (int i = 0; i < errors.length; i++) {
            errors[i] = (numbers[i] >> 1) * ((numbers[i] << 1 & 2) - 1);
        }
    }

    private static void addPredictions(int[] levels, int[] above, int[] errors) {
        for (int i = STRIPS; i < levels.length - STRIPS; i++) {
            levels[i] = (char) (Residuals.median(levels[i - STRIPS], above[i], above[i - STRIPS]) + errors[i]);
        }
    }

    private static void markHoles(int[] places, int[] levels, int[] numbers, int last) {
        for (int i = 0; i < places.length; i++) {
            places[i] = (levels[i] | (numbers[i] - 1) >> 31) & last;
        }
    }

    private void store(Samples samples, int y) {
        int width = samples.layout().width();
        int stripWidth = MedianRows.stripWidth(width);
        for (int strip = 0; strip * stripWidth < width; strip++) {
            int start = y * width + strip * stripWidth;
            int count = Math.min(stripWidth, width - strip * stripWidth);
            if (samples.layout().bits() > Byte.SIZE) {
                store(samples.shorts(), start, count, STRIPS + strip);
            } else {
                store(samples.bytes(), start, count, STRIPS + strip);
            }
        }
    }

    private void store(short[] shorts, int start, int count, int first) {
        for (int x = 0; x < count; x++) {
            shorts[start + x] = (short) valueOf[work[first + STRIPS * x]];
        }
    }

    private void store(byte[] bytes, int start, int count, int first) {
        for (int x = 0; x < count; x++) {
            bytes[start + x] = (byte) valueOf[work[first + STRIPS * x]];
        }
    }
}
