package org.intarsia.coder.fast;

import static org.intarsia.coder.fast.WaveModel.FIRST_DISTANCE;
import static org.intarsia.coder.fast.WaveModel.FIRST_NAME;
import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Reads a tile of {@link FastMode#WAVEFRONT}. */
final class WaveReader {
    private final int[] valueOf;
    private final boolean[] holes;
    private final WaveModel model;
    private final SharedTables shared;
    private final AnsReader reader;
    private final Samples samples;
    private final int[] tables = new int[WaveModel.CONTEXTS];
    private final int[] symbols;

    /** By number, up to the first distance: the levels that it starts from. */
    private final int[][] origins = new int[FIRST_DISTANCE + 1][];

    private WaveReader(BitCoder header, ByteSource source, Layout layout) {
        LevelTable table = LevelTable.UNKNOWN.code(header, layout);
        valueOf = table.values();
        holes = new boolean[table.hole() == LevelTable.NO_HOLES ? 0 : layout.pixels()];
        HoleMask.codeAll(header, holes, layout.width());
        PeakLevels peaks = new PeakLevels(header, new byte[valueOf.length]);
        WaveFilters filters = WaveFilters.NONE.code(header);
        model = new WaveModel(layout.width(), layout.height(), filters, peaks);
        shared = new SharedTables(header);
        symbols = new int[model.lanes.length];
        shared.codeMap(tables);
        reader = new AnsReader(header, SharedTables.MOST, SharedTables.PRECISION, source, symbols.length);
        Arrays.setAll(tables, context -> reader.table(tables[context]));
        origins[FIRST_DISTANCE] = model.centres;
        samples = new Samples(layout);
        if (table.hole() > 0) {
            Arrays.fill(samples.shorts(), (short) table.hole());
            Arrays.fill(samples.bytes(), (byte) table.hole());
        }
    }

    static Samples read(BitCoder header, ByteSource source, Layout layout) {
        require(
                layout.channels() == 1 && layout.width() >= WaveModel.LEAST_WIDTH,
                "a wavefront takes one channel, and two columns at least");
        WaveReader reader = new WaveReader(header, source, layout);
        for (int wave = 0; wave < reader.model.waves(); wave++) {
            Interruption.check();
            reader.readWave(wave);
        }
        return reader.samples;
    }

    private void readWave(int wave) {
        int count = model.begin(wave, holes);
        findTables(count);
        reader.readList(symbols, count);
        for (int number = FIRST_NAME; number < FIRST_DISTANCE; number++) {
            origins[number] = model.named(number);
        }
        findLevels(model.levels(), count);
        reader.checkEnd();
        if (samples.layout().bits() > Byte.SIZE) {
            store(samples.shorts(), model.levels(), count);
        } else {
            store(samples.bytes(), model.levels(), count);
        }
        model.end();
    }

    private void findTables(int count) {
        for (int i = 0; i < count; i++) {
            symbols[i] = tables[model.context(model.lanes[i])];
        }
    }

    private void findLevels(int[] levels, int count) {
        int last = valueOf.length - 1;
        for (int i = 0; i < count; i++) {
            int lane = model.lanes[i];
            int number = reader.number(symbols[i] == SharedTables.ESCAPE ? shared.codeEscaped(0) : symbols[i]);
            int shortfall = (number - FIRST_DISTANCE) & (number - FIRST_DISTANCE) >> 31;
            int distance = Residuals.unfold(number - FIRST_DISTANCE - shortfall);
            int level = origins[FIRST_DISTANCE + shortfall][lane] - distance * model.sides[lane];
            levels[lane] = Math.min(last, (char) level);
        }
    }

    private void store(short[] shorts, int[] levels, int count) {
        for (int i = 0; i < count; i++) {
            shorts[model.pixel(model.lanes[i])] = (short) valueOf[levels[model.lanes[i]]];
        }
    }

    private void store(byte[] bytes, int[] levels, int count) {
        for (int i = 0; i < count; i++) {
            bytes[model.pixel(model.lanes[i])] = (byte) valueOf[levels[model.lanes[i]]];
        }
    }
}
