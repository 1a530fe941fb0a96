package org.intarsia.coder.fastdepth;

import static org.intarsia.coder.fastdepth.LevelCentre.sides;

import org.intarsia.coder.depth.LevelDecisions;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.coder.fast.HoleMask;
import org.intarsia.coder.fast.LogOdds;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Writes or reads a tile row by row: first the row's holes, then the level of each other pixel. */
public final class LevelScan {
    private static final int FLAT_AHEAD = OddsSection.FLAT_AHEAD.start();
    private static final int FLAT_ACTIVITY = OddsSection.FLAT_ACTIVITY.start();
    private static final int FLAT_NEAR = OddsSection.FLAT_NEAR.start();
    private static final int FLAT_FAR = OddsSection.FLAT_FAR.start();

    /** The filters learn from one column in four. */
    private static final int UNLEARNT_COLUMNS = 3;

    private final BitCoder coder;
    private final LevelDecisions decisions;
    private final boolean decoding;
    private final Layout layout;
    private final LevelTable table;
    private final int[] odds;
    private final int flatRate;
    private final boolean repeating;
    private final LevelRows rows;
    private final HoleMask mask;
    private final LmsPredictor predictor;
    private final LevelCentre centre;
    private final DistanceSyntax levels;

    /** How many pixels have continued a flat neighbourhood since the last that did not. */
    private int run;

    public LevelScan(
            BitCoder coder,
            Layout layout,
            FastDepthPriors priors,
            LevelTraits traits,
            LevelTable table,
            LevelDecisions decisions) {
        this.coder = coder;
        this.decisions = decisions;
        this.layout = layout;
        this.table = table;
        decoding = coder.isDecoding();
        odds = priors.odds();
        flatRate = 2 * priors.rate();
        repeating = traits.repeating();
        rows = new LevelRows(layout.width());
        mask = new HoleMask(coder, priors.holes(), flatRate, layout.width());
        predictor = new LmsPredictor(rows, priors, table.values().length);
        centre = new LevelCentre(rows, predictor, repeating);
        levels = new DistanceSyntax(coder, decisions, predictor, centre, priors, traits);
    }

    /** Returns the decoded samples. A decoder passes an empty mask. */
    public Samples code(boolean[] holes) {
        Samples samples = new Samples(layout);
        int width = layout.width();
        int[] values = new int[width];
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            rows.nextRow();
            if (table.hole() != LevelTable.NO_HOLES) {
                mask.codeRow(holes, y * width);
            }
            levels.beginRow(y);
            codeRow(y, values);
            samples.writeRun(values, 0, y * width, 0, width);
        }
        return samples;
    }

    private void codeRow(int y, int[] values) {
        int[] valueOf = table.values();
        run = 0;
        for (int column = 0; column < values.length; column++) {
            int x = column + LevelRows.MARGIN;
            if (mask.isHole(column)) {
                rows.fillHole(x);
                values[column] = table.hole();
            } else {
                if (!decoding) {
                    decisions.moveTo(y * values.length + column);
                }
                values[column] = valueOf[valueOf.length == 1 ? 0 : codePixel(x)];
            }
            if (y == 0) {
                rows.copyUpwards(x);
            }
        }
    }

    private int codePixel(int x) {
        int[] above = rows.above;
        int west = rows.row[x - 1];
        int holes = rows.holesAround(x);
        boolean flat = repeating && ((west ^ above[x - 1]) | (west ^ above[x]) | (west ^ above[x + 1]) | holes) == 0;
        if (flat && !breaksFlat(x, west)) {
            run++;
            rows.row[x] = west;
            rows.states[x] = 0;
            return west;
        }
        run = 0;
        predictor.predict(x, holes);
        centre.choose(x, flat);
        int level = levels.code(x, holes, flat);
        int error = 16 * level - predictor.prediction;
        rows.row[x] = level;
        rows.states[x] = LevelRows.stateOf(error);
        if ((x & UNLEARNT_COLUMNS) == 0) {
            predictor.learn(error);
        }
        return level;
    }

    private boolean breaksFlat(int x, int level) {
        int[] row = rows.row;
        int[] above = rows.above;
        int[] second = rows.second;
        int front = 13 + sides(level, row[x - 2], second[x], above[x + 2]);
        int runClass = Math.min(15, LevelRows.halfOctaves(run));
        int logs = LevelRows.logError(rows.nearStates(x) + rows.farStates(x));
        int ahead = FLAT_AHEAD + front * 16 + runClass;
        int activity = FLAT_ACTIVITY + Math.min(31, logs >> 2) * 16 + runClass;
        int[] third = rows.third;
        int near = (front * 27 + 13 + sides(level, second[x + 1], above[x - 2], second[x - 1])) * 3;
        near += FLAT_NEAR + 1 + Integer.signum(above[x + 3] - level);
        int far = 27 * sides(level, row[x - 3], third[x], second[x + 2]);
        far = (far + 364 + sides(level, third[x + 2], above[x + 4], second[x + 4])) * 3;
        far += FLAT_FAR + 1 + Integer.signum(third[x - 2] - level);
        int probability = LogOdds.probability(odds[ahead] + odds[activity] + odds[near] + odds[far]);
        int broken = coder.code(decoding ? 0 : decisions.differsFrom(level, probability), probability);
        int step = LogOdds.step(broken, probability, flatRate);
        odds[ahead] += step;
        odds[activity] += step;
        odds[near] += step;
        odds[far] += step;
        return broken == 1;
    }
}
