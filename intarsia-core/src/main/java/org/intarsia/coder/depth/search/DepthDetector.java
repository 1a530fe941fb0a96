package org.intarsia.coder.depth.search;

import org.intarsia.coder.depth.DepthSyntax;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;

/**
 * Tells depth from photographs, drawings and label maps by the steps between neighbours in a few rows, counted in the
 * values that those rows use. Depth moves by single steps where a label map jumps, and stays level or straight where a
 * photograph has grain.
 */
public final class DepthDetector {
    private static final int ROWS = 32;

    /** Fewer values than this are a label map or a drawing, however they are arranged. */
    private static final int LEAST_VALUES = 12;

    private static final int SMALL_STEP = 2;

    /** A label map changes at fewer of its pairs of neighbours than this. */
    private static final double BUSY_SHARE = 1.0 / 6;

    /** A deep photograph has fewer zeros, and fewer repeated values, than these. */
    private static final double HOLE_SHARE = 0.01;

    private static final double REPEAT_SHARE = 1.0 / 6;

    private int values;
    private int pairs;
    private int zeros;
    private int level;
    private int small;
    private int straight;

    private DepthDetector(Samples tile, int rows) {
        int width = tile.layout().width();
        int height = tile.layout().height();
        int rowStep = Math.max(1, height / rows);
        long[] used = new long[tile.layout().maxValue() / Long.SIZE + 1];
        int[] samples = new int[2 * width];
        for (int y = 1 + rowStep / 2; y < height; y += rowStep) {
            tile.readRun((y - 1) * width, 0, samples, 0, samples.length);
            for (int sample : samples) {
                used[sample >> 6] |= 1L << sample;
            }
        }
        int[] before = new int[used.length];
        for (int word = 0; word < used.length; word++) {
            before[word] = values;
            values += Long.bitCount(used[word]);
        }
        int[] ranks = new int[samples.length];
        for (int y = 1 + rowStep / 2; y < height; y += rowStep) {
            tile.readRun((y - 1) * width, 0, samples, 0, samples.length);
            for (int i = 0; i < samples.length; i++) {
                ranks[i] = before[samples[i] >> 6] + Long.bitCount(used[samples[i] >> 6] << ~samples[i]);
            }
            for (int i = width + 1; i < samples.length; i++) {
                int across = ranks[i] - ranks[i - 1];
                int twist = across - ranks[i - width] + ranks[i - width - 1];
                count(samples[i], across, twist);
                count(samples[i], ranks[i] - ranks[i - width], twist);
            }
        }
    }

    /** Whether the depth coders take the tile, and it looks like depth. */
    public static boolean suits(Samples tile, Settings settings) {
        return suits(tile, settings, ROWS);
    }

    /** The same from a look at about so many rows. */
    public static boolean suits(Samples tile, Settings settings, int rows) {
        return DepthSyntax.allows(tile.layout()) && looksLikeDepth(tile, settings.has(Settings.Option.NO_DATA), rows);
    }

    private static boolean looksLikeDepth(Samples tile, boolean hasNoData, int rows) {
        DepthDetector survey = new DepthDetector(tile, rows);
        if (survey.values < LEAST_VALUES) {
            return false;
        }
        int changes = survey.pairs - survey.level;
        boolean gentle = 2 * survey.small > changes;
        boolean terraced = 2 * survey.level > survey.pairs;
        if (tile.layout().bits() <= Byte.SIZE && !hasNoData) {
            return gentle && terraced;
        }
        boolean busy = changes > BUSY_SHARE * survey.pairs;
        boolean sensed = hasNoData
                || survey.zeros > HOLE_SHARE * survey.pairs
                || survey.level > REPEAT_SHARE * survey.pairs
                || 2 * survey.straight > survey.pairs;
        return sensed && (gentle || busy);
    }

    private void count(int sample, int step, int twist) {
        if (sample == 0) {
            zeros++;
            return;
        }
        pairs++;
        level += step == 0 ? 1 : 0;
        small += step != 0 && Math.abs(step) <= SMALL_STEP ? 1 : 0;
        straight += Math.abs(twist) <= 1 ? 1 : 0;
    }
}
