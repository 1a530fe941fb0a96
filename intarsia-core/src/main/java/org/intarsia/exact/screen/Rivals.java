package org.intarsia.exact.screen;

import org.intarsia.exact.predict.Octaves;

/**
 * The colours that a pixel being spelled out may still be: those spelled before, counted by their leading digits, less
 * those that it has refused.
 */
final class Rivals {
    private static final float PRIOR = 0.3f;

    private final Refusals refusals;
    private final int lastChannel;
    private final char[] counts;
    private final int[] refusedCounts = new int[Refusals.MOST];

    /** One bit for each refused colour that agrees with the digits so far. */
    private int agreeing;

    private long known;
    private int place;
    private int slot;

    Rivals(Refusals refusals, int channels, int tableBits) {
        this.refusals = refusals;
        lastChannel = channels - 1;
        counts = new char[1 << tableBits];
    }

    void beginPixel() {
        int lastPlace = Canvas.CHANNEL_BITS * lastChannel;
        for (int i = 0; i < refusals.count(); i++) {
            long colour = refusals.colour(i);
            refusedCounts[i] = counts[slotOf(colour & ~(1L << lastPlace), lastPlace) + digitOf(i, lastPlace)];
        }
        agreeing = (1 << refusals.count()) - 1;
        known = 0;
    }

    /** Turns to the next digit. */
    void face(int channel, int level) {
        place = Canvas.CHANNEL_BITS * channel + level;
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
        return (int) (refusals.colour(refusal) >>> at) & 1;
    }

    private int slotOf(long digits, int at) {
        return (2 * (int) Canvas.hash(Canvas.hash(0, at), digits)) & (counts.length - 1);
    }
}
