package org.intarsia.coder.screen;

import org.intarsia.coder.photo.Octaves;

/**
 * The colours that a pixel being spelled out may still be: those spelled before, counted by their leading digits, less
 * those that it has refused.
 */
final class PrefixCounts {
    private static final float PRIOR = 0.3f;

    private final Exclusions exclusions;
    private final int lastChannel;
    private final char[] counts;
    private final int[] refusedCounts = new int[Exclusions.MOST];

    /** One bit for each refused colour that agrees with the digits so far. */
    private int agreeing;

    private long known;
    private int place;
    private int slot;

    PrefixCounts(Exclusions exclusions, int channels, int tableBits) {
        this.exclusions = exclusions;
        lastChannel = channels - 1;
        counts = new char[1 << tableBits];
    }

    void beginPixel() {
        int lastPlace = ScreenCanvas.CHANNEL_BITS * lastChannel;
        for (int i = 0; i < exclusions.count(); i++) {
            long colour = exclusions.colour(i);
            refusedCounts[i] = counts[slotOf(colour & ~(1L << lastPlace), lastPlace) + digitOf(i, lastPlace)];
        }
        agreeing = (1 << exclusions.count()) - 1;
        known = 0;
    }

    /** Turns to the next digit. */
    void face(int channel, int level) {
        place = ScreenCanvas.CHANNEL_BITS * channel + level;
        slot = slotOf(known, place);
    }

    /** Bit 0 or 1 is set if a refused colour goes on with that digit. */
    int refusedSides() {
        int sides = 0;
        for (int rest = agreeing; rest != 0; rest &= rest - 1) {
            sides |= 1 << digitOf(Integer.numberOfTrailingZeros(rest), place);
        }
        return sides;
    }

    /** The odds of a one, in octaves. */
    float odds() {
        int zeros = counts[slot];
        int ones = counts[slot + 1];
        for (int rest = agreeing; rest != 0; rest &= rest - 1) {
            int refusal = Integer.numberOfTrailingZeros(rest);
            int digit = digitOf(refusal, place);
            ones -= digit * refusedCounts[refusal];
            zeros -= (1 - digit) * refusedCounts[refusal];
        }
        return Octaves.log((Math.max(0, ones) + PRIOR) / (Math.max(0, zeros) + PRIOR));
    }

    void follow(int digit) {
        if (counts[slot + digit] < Character.MAX_VALUE) {
            counts[slot + digit]++;
        }
        for (int rest = agreeing; rest != 0; rest &= rest - 1) {
            int refusal = Integer.numberOfTrailingZeros(rest);
            agreeing &= ~((digitOf(refusal, place) ^ digit) << refusal);
        }
        known |= (long) digit << place;
    }

    private int digitOf(int refusal, int at) {
        return (int) (exclusions.colour(refusal) >>> at) & 1;
    }

    private int slotOf(long digits, int at) {
        return (2 * (int) ScreenCanvas.hash(ScreenCanvas.hash(0, at), digits)) & (counts.length - 1);
    }
}
