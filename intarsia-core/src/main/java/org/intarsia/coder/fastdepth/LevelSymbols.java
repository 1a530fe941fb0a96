package org.intarsia.coder.fastdepth;

import static org.intarsia.coder.fastdepth.LevelCentre.OFFSETS;
import static org.intarsia.coder.fastdepth.LevelCentre.PATTERNS;
import static org.intarsia.coder.fastdepth.LevelCentre.REGIMES;
import static org.intarsia.coder.fastdepth.LevelCentre.SCALES;

import org.intarsia.coder.depth.LevelDecisions;
import org.intarsia.entropy.BitCoder;

/**
 * The light profile's code for a level: one symbol, for the centre, a neighbour, or a band of distances on one side, and
 * then plain digits. The last band is open, and a second symbol gives the length of the distance.
 */
final class LevelSymbols implements LevelCoder {
    private static final int FIRST_NEIGHBOUR = 1;
    private static final int FIRST_BAND = 4;
    private static final int OPEN_BAND = 5;

    /** For each band, the units before it and, as a power of two, in it. */
    private static final int[] BAND_STARTS = {0, 1, 2, 3, 5, 9};

    private static final int[] BAND_BITS = {0, 0, 0, 1, 2, 0};

    /** The band of each whole number of units. */
    private static final int[] BANDS = {0, 1, 2, 3, 3, 4, 4, 4, 4, OPEN_BAND};

    private static final int TIES = 3;
    private static final int NEAREST = SCALES * OFFSETS * TIES;
    private static final int LENGTHS = NEAREST + REGIMES * PATTERNS * 2;
    private static final int OTHER_LENGTHS = LENGTHS + 16;

    private final BitCoder coder;
    private final LevelDecisions decisions;
    private final boolean decoding;
    private final LevelRows rows;
    private final LmsPredictor predictor;
    private final LevelCentre centre;
    private final SymbolTables symbols;
    private final boolean repeating;
    private final int lastLevel;

    /** What each symbol stands for, unless it is a band. */
    private final int[] named = new int[SymbolTables.SYMBOLS];

    LevelSymbols(
            BitCoder coder, LevelDecisions decisions, LmsPredictor predictor, LevelCentre centre, LevelTraits traits) {
        this.coder = coder;
        this.decisions = decisions;
        this.predictor = predictor;
        this.centre = centre;
        rows = predictor.rows;
        lastLevel = predictor.lastLevel;
        decoding = coder.isDecoding();
        repeating = traits.repeating();
        symbols = new SymbolTables(coder, OTHER_LENGTHS + 16);
    }

    @Override
    public int code(int x, int holes, boolean flat) {
        named[0] = centre.level;
        named[FIRST_NEIGHBOUR] = rows.above[x];
        named[FIRST_NEIGHBOUR + 1] = rows.row[x - 1];
        named[FIRST_NEIGHBOUR + 2] = rows.above[x + 1];
        int wanted = decoding ? 0 : decisions.wanted();
        int ties = flat ? 2 : LevelRows.same(rows.above[x], rows.row[x - 1]);
        int scale = (centre.scaleClass * OFFSETS + centre.offsetClass) * TIES + ties;
        int nearest = NEAREST + 2 * centre.nearest(x) + Math.min(1, centre.offsetClass >> 2);
        int symbol = symbols.code(scale, nearest, decoding ? 0 : symbolOf(wanted));
        int band = Math.max(0, symbol - FIRST_BAND) >> 1;
        int isBand = (FIRST_BAND - 1 - symbol) >> 31;
        int before = BAND_STARTS[band] << centre.unitShift;
        int rest = Math.abs(wanted - centre.level) - 1 - before;
        rest = band == OPEN_BAND ? codeOpen(rest) : codeDigits(rest, (BAND_BITS[band] + centre.unitShift) & isBand);
        int level = centre.level + (1 - 2 * (symbol & 1)) * centre.up * (1 + before + rest);
        return named[symbol] + (Math.max(0, Math.min(lastLevel, level)) & isBand);
    }

    /** A neighbour is named only where the first band would not be as exact. */
    private int symbolOf(int level) {
        int distance = (level - centre.level) * centre.up;
        int size = Math.abs(distance);
        int band = BANDS[Math.min(BANDS.length - 1, Math.max(0, size - 1) >> centre.unitShift)];
        int matches = LevelRows.same(level, named[1]) << 1
                | LevelRows.same(level, named[2]) << 2
                | LevelRows.same(level, named[3]) << 3;
        matches &= repeating ? (2 - size - 2 * centre.unitShift) >> 31 : 0;
        return Integer.numberOfTrailingZeros(
                LevelRows.same(size, 0) | matches | 1 << (FIRST_BAND + 2 * band + (distance >>> 31)));
    }

    /** Exp-Golomb, with as many plain digits at least as eight units have. */
    private int codeOpen(int rest) {
        int least = centre.unitShift + 3;
        int errorClass = Math.min(15, LevelRows.halfOctaves(predictor.meanError >> least));
        int length = Integer.SIZE - 1 - Integer.numberOfLeadingZeros((rest >> least) + 1);
        length = symbols.code(LENGTHS + centre.unitShift, OTHER_LENGTHS + errorClass, length & 15);
        length = Math.min(length, Character.SIZE - least);
        int before = ((1 << length) - 1) << least;
        return before + codeDigits(rest - before, least + length);
    }

    private int codeDigits(int wanted, int count) {
        if (count == 0) {
            return 0;
        }
        int value = decoding ? coder.place(count) : wanted;
        coder.codeInterval(value, value + 1, count);
        return value;
    }
}
