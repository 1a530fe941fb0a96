package org.intarsia.coder.wide;

import org.intarsia.coder.ranks.Keys;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;

/** The syntax of what a 32-bit channel holds besides its ranks. Both arrays are filled in as they are coded. */
public final class WideChannel {
    private static final int MAP_CONTEXTS = 1 << 6;
    private static final int MEMORY = 1023;
    private static final int RECENT = 4;

    private final Layout layout;
    private final ValueGrid grid;
    private final int[] ranks;
    private final int[] samples;
    private final int[] recent = new int[RECENT];
    private final AdaptiveBits isRecent = new AdaptiveBits(RECENT, MEMORY);
    private final AdaptiveBits startsCell = new AdaptiveBits(Integer.SIZE, MEMORY);

    public WideChannel(Layout layout, ValueGrid grid, int[] ranks, int[] samples) {
        this.layout = layout;
        this.grid = grid;
        this.ranks = ranks;
        this.samples = samples;
    }

    ValueGrid grid() {
        return grid;
    }

    int[] ranks() {
        return ranks;
    }

    /** Codes which samples are off the grid. */
    void codeAbsences(BitCoder coder) {
        AdaptiveBits absences = new AdaptiveBits(MAP_CONTEXTS, MEMORY);
        int width = layout.width();
        int[] distances = {1, 2, width + 1, width, Math.max(1, width - 1), 2 * width};
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            for (int i = y * width; i < (y + 1) * width; i++) {
                int context = 0;
                for (int distance : distances) {
                    context = 2 * context + (i >= distance && ranks[i - distance] == Ranks.ABSENT ? 1 : 0);
                }
                if (absences.code(coder, context, ranks[i] == Ranks.ABSENT ? 1 : 0) == 1) {
                    ranks[i] = Ranks.ABSENT;
                }
            }
        }
    }

    /** Once the ranks are known, codes each sample's place in its cell, and in full those that have none. */
    void codeDetails(BitCoder coder) {
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            for (int i = y * layout.width(); i < (y + 1) * layout.width(); i++) {
                samples[i] = ranks[i] == Ranks.ABSENT
                        ? codeInFull(coder, samples[i])
                        : codeInCell(coder, ranks[i], samples[i]);
            }
        }
    }

    private int codeInCell(BitCoder coder, int rank, int sample) {
        int first = (int) grid.firstKey(rank, layout);
        int keys = grid.keysIn(rank, layout);
        int place = Keys.flip(sample, layout) - first;
        if (keys == 1 || startsCell.code(coder, Integer.numberOfLeadingZeros(keys), place == 0 ? 1 : 0) == 1) {
            return Keys.flip(first, layout);
        }
        return Keys.flip(first + 1 + coder.codeUniform(place - 1, keys - 1), layout);
    }

    private int codeInFull(BitCoder coder, int sample) {
        int age = 0;
        while (age < RECENT && isRecent.code(coder, age, sample == recent[age] ? 1 : 0) == 0) {
            age++;
        }
        int coded = age < RECENT ? recent[age] : coder.codeBits(sample, Integer.SIZE);
        System.arraycopy(recent, 0, recent, 1, Math.min(age, RECENT - 1));
        recent[0] = coded;
        return coded;
    }
}
