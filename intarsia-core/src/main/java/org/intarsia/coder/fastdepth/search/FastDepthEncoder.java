package org.intarsia.coder.fastdepth.search;

import org.intarsia.coder.depth.search.DepthLevels;
import org.intarsia.coder.depth.search.DepthLevels.Draft;
import org.intarsia.coder.fastdepth.FastDepthPriors;
import org.intarsia.coder.fastdepth.LevelScan;
import org.intarsia.coder.fastdepth.LevelTraits;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;

/** Codes a depth or disparity map of one channel, exactly or within {@link Settings.Option#MAX_ERROR}. */
public final class FastDepthEncoder {
    /** The traits are judged from one row in so many. */
    private static final int SAMPLING = 5;

    /** Levels repeat if one pixel in so many has that of its left neighbour. */
    private static final int LEAST_REPEATS_IN = 8;

    /** Noise alone makes about half as many repeats as steps of one level. */
    private static final double LEAST_REPEATS_PER_STEP = 0.65;

    /** They are peaked if the counts differ from those beside them, beyond chance, by this share of the pixels. */
    private static final double LEAST_ROUGHNESS = 0.4;

    private FastDepthEncoder() {}

    public static CodedTile encode(Planes tile, Settings settings) {
        DepthLevels levels = new DepthLevels(Samples.of(tile), settings, false);
        double spacing = levels.bestSpacing(
                false, trial -> encode(trial, FastDepthPriors.load()).payload().length);
        return encode(levels.draft(spacing), FastDepthPriors.load());
    }

    /** Codes from any priors, and leaves in them what was learnt. Only the stored ones give a stream that decodes. */
    public static CodedTile encode(Draft draft, FastDepthPriors priors) {
        ArithmeticEncoder coder = new ArithmeticEncoder();
        LevelTraits traits = traitsOf(draft).code(coder);
        draft.table().code(coder, draft.layout());
        LevelScan scan = new LevelScan(coder, draft.layout(), priors, traits, draft.table(), draft.intervals());
        Planes decoded = scan.code(draft.holes()).read();
        return new CodedTile(CoderId.FAST_DEPTH, coder.finish(), decoded);
    }

    private static LevelTraits traitsOf(Draft draft) {
        int width = draft.layout().width();
        int[] counts = new int[draft.table().values().length];
        int pixels = 0;
        int pairs = 0;
        int repeats = 0;
        int singleSteps = 0;
        for (int y = 0; y < draft.layout().height(); y += SAMPLING) {
            int left = -1;
            for (int i = y * width; i < (y + 1) * width; i++) {
                int level = draft.holes()[i] ? -1 : draft.intervals().planned(i);
                if (level >= 0) {
                    counts[level]++;
                    pixels++;
                    pairs += ~left >>> 31;
                    singleSteps += left >= 0 && Math.abs(level - left) == 1 ? 1 : 0;
                    repeats += level == left ? 1 : 0;
                }
                left = level;
            }
        }
        boolean repeating = repeats > pairs / LEAST_REPEATS_IN && repeats > LEAST_REPEATS_PER_STEP * singleSteps;
        return new LevelTraits(repeating, roughness(counts) > LEAST_ROUGHNESS * pixels);
    }

    private static double roughness(int[] counts) {
        double sum = 0;
        for (int level = 1; level + 1 < counts.length; level++) {
            double beside = (counts[level - 1] + counts[level + 1]) / 2.0;
            sum += Math.max(0, Math.abs(counts[level] - beside) - 2 * Math.sqrt(beside + counts[level]));
        }
        return sum;
    }
}
