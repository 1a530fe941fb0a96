package org.intarsia.exact.screen;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.predict.Window;

/** Offers the suggested colours one by one, until one is the pixel's. Those that seldom are go unoffered. */
final class Offers {
    static final long NONE_TAKEN = -1;

    private static final int LEAST_CHANCE = BitCoder.ONE / 24;
    private static final int TURNS = 3;
    private static final int STANCES = 4;
    private static final int COMPARED_NEIGHBOURS = 12;
    private static final int NOVELTIES = 5;
    private static final int DISTANCE_CLASSES = 8;
    private static final int COUNTERS = Suggestions.SOURCES + 2;
    private static final int HASHED = Patterns.COUNT + 4;
    private static final int SETS = 128;

    private final Canvas canvas;
    private final Patterns patterns;
    private final Suggestions suggestions;
    private final Decisions decisions;
    private final AdaptiveBits chances;
    private final int[] chanceContexts = new int[Suggestions.SOURCES];
    private final long[] refused = new long[Suggestions.SOURCES + 1];
    private int refusals;
    private int considered;
    private int taken;

    Offers(Canvas canvas, Patterns patterns, Suggestions suggestions, int tableBits) {
        this.canvas = canvas;
        this.patterns = patterns;
        this.suggestions = suggestions;
        decisions = new Decisions(0, COUNTERS, Suggestions.TRUSTS * STANCES * TURNS * 4, HASHED, tableBits, SETS);
        chances = new AdaptiveBits(Suggestions.SOURCES * Suggestions.TRUSTS * TURNS * NOVELTIES, 255);
    }

    /** The number of colours that the pixel is known not to have. */
    int refusals() {
        return refusals;
    }

    long refused(int index) {
        return refused[index];
    }

    /** The colour that was taken. */
    long taken() {
        return suggestions.colour(taken);
    }

    /**
     * Returns whether a colour was taken.
     *
     * @param notWest whether the pixel is already known to differ from its neighbour to the west
     * @param novelty how many of the four nearest neighbours took no offer
     */
    boolean code(BitCoder coder, long colour, boolean notWest, int novelty) {
        refusals = 0;
        if (notWest) {
            refused[refusals++] = canvas.neighbour(Window.WEST);
        }
        for (considered = 0; considered < suggestions.count(); ) {
            int choice = considered++;
            long offer = suggestions.colour(choice);
            int backers = suggestions.backers(choice);
            int source = Integer.numberOfTrailingZeros(backers);
            int support = Math.min(TURNS, Integer.bitCount(backers)) - 1;
            chanceContexts[choice] =
                    ((source * Suggestions.TRUSTS + suggestions.trust(source)) * TURNS + support) * NOVELTIES + novelty;
            if (!(notWest && offer == refused[0]) && chances.probability(chanceContexts[choice]) >= LEAST_CHANCE) {
                if (codeOffer(coder, choice, offer == colour ? 1 : 0, novelty) == 1) {
                    taken = choice;
                    return true;
                }
                refused[refusals++] = offer;
            }
        }
        return false;
    }

    /** Learns which suggestions are worth offering. */
    void learn(long colour) {
        for (int choice = 0; choice < considered; choice++) {
            chances.update(chanceContexts[choice], suggestions.colour(choice) == colour ? 1 : 0);
        }
    }

    private int codeOffer(BitCoder coder, int choice, int bit, int novelty) {
        long offer = suggestions.colour(choice);
        int backers = suggestions.backers(choice);
        int turn = Math.min(TURNS - 1, refusals);
        int known = 0;
        for (int source = 0; source < Suggestions.SOURCES; source++) {
            int other = suggestions.choiceOf(source);
            int stance = other < 0 ? 0 : 2 + Integer.signum(other - choice);
            decisions.counter((suggestions.trust(source) * STANCES + stance) * TURNS + turn);
            known += source < 6 && source != 2 && other >= 0 ? 1 : 0;
        }
        int likeness = 0;
        for (int n = 0; n < COMPARED_NEIGHBOURS; n++) {
            likeness |= (canvas.neighbour(n) == offer ? 1 : 0) << n;
        }
        int fromPlane = distanceClass(offer, suggestions.planeColour());
        int nearest = Math.min(
                distanceClass(offer, canvas.neighbour(Window.WEST)),
                distanceClass(offer, canvas.neighbour(Window.NORTH)));
        decisions.counter(((fromPlane * DISTANCE_CLASSES + nearest) * NOVELTIES + novelty) * TURNS + turn);
        decisions.counter(((likeness & 15) * 32 + suggestions.shape()) * TURNS + turn);
        for (int pattern = 0; pattern < Patterns.COUNT; pattern++) {
            decisions.hashed(Canvas.hash(patterns.hash(pattern), offer), Math.min(1, turn));
        }
        decisions.hashed(Canvas.hash(1, likeness), turn);
        decisions.hashed(Canvas.hash(1L << 32, backers), turn);
        decisions.hashed(Canvas.hash(Canvas.hash(2, offer), likeness & 15), turn);
        long slopes = Canvas.hash(3, offer - canvas.neighbour(Window.WEST));
        slopes = Canvas.hash(slopes, offer - canvas.neighbour(Window.NORTH));
        slopes = Canvas.hash(slopes, offer - canvas.neighbour(Window.NORTH_WEST));
        decisions.hashed(Canvas.hash(slopes, offer - canvas.neighbour(Window.NORTH_EAST)), turn);
        return decisions.code(
                coder,
                bit,
                Integer.numberOfTrailingZeros(backers) * TURNS + turn,
                known * NOVELTIES + novelty,
                (likeness & 15) * DISTANCE_CLASSES + fromPlane);
    }

    private static int distanceClass(long colour, long other) {
        int sum = 0;
        for (int c = 0; c < Long.SIZE / Canvas.CHANNEL_BITS; c++) {
            sum += Math.abs(Canvas.channelOf(colour, c) - Canvas.channelOf(other, c));
        }
        return Math.min(DISTANCE_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(sum));
    }
}
