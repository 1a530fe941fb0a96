package org.intarsia.exact.screen;

import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.predict.Window;

/** The chance that an offer is taken, from who backs it, which neighbours have it, and how such offers have fared. */
final class OfferModel {
    private static final int MOST_HASHED = 11;
    private static final int TURNS = 3;
    private static final int STANCES = 4;
    private static final int COMPARED_NEIGHBOURS = 12;
    private static final int NEAREST_FOUR = 0b1111;
    private static final int DISTANCE_CLASSES = 8;
    private static final int COUNTER_CONTEXTS = (NEAREST_FOUR + 1) * Suggestions.SHAPES * TURNS;
    private static final int SETS = (NEAREST_FOUR + 1) * DISTANCE_CLASSES;
    private static final long LIKENESS_SEED = Canvas.hash(0, -3);
    private static final long BACKERS_SEED = Canvas.hash(0, -4);
    private static final long COLOUR_SEED = Canvas.hash(0, -5);
    private static final long SLOPES_SEED = Canvas.hash(0, -6);

    /** The patterns under which an offer's own record is kept, the most useful first. */
    private static final int[] PATTERNS = {4, 2, 5, 6, 3, 1, 0};

    private final Canvas canvas;
    private final Patterns patterns;
    private final Suggestions suggestions;
    private final int hashed;
    private final Decisions decisions;

    OfferModel(Canvas canvas, Patterns patterns, Suggestions suggestions, int contexts, int tableBits) {
        this.canvas = canvas;
        this.patterns = patterns;
        this.suggestions = suggestions;
        hashed = Math.min(MOST_HASHED, contexts + 1);
        decisions = new Decisions(0, Suggestions.SOURCES + 2, COUNTER_CONTEXTS, hashed, tableBits, SETS);
    }

    int code(BitCoder coder, int choice, int refusals, int novelty, int taken) {
        long offer = suggestions.colour(choice);
        int backers = suggestions.backers(choice);
        int turn = Math.min(TURNS - 1, refusals);
        for (int source = 0; source < Suggestions.SOURCES; source++) {
            int other = suggestions.choiceOf(source);
            int stance = other < 0 ? 0 : 2 + Integer.signum(other - choice);
            decisions.counter((suggestions.trust(source) * STANCES + stance) * TURNS + turn);
        }
        int likeness = canvas.likeness(offer, COMPARED_NEIGHBOURS);
        int near = likeness & NEAREST_FOUR;
        int fromPlane = distanceClass(offer, suggestions.planeColour());
        int fromSide = Math.min(
                distanceClass(offer, canvas.neighbour(Window.WEST)),
                distanceClass(offer, canvas.neighbour(Window.NORTH)));
        decisions.counter(((fromPlane * DISTANCE_CLASSES + fromSide) * Offers.NOVELTIES + novelty) * TURNS + turn);
        decisions.counter((near * Suggestions.SHAPES + suggestions.shape()) * TURNS + turn);
        decisions.hashed(Canvas.hash(LIKENESS_SEED, likeness), turn);
        decisions.hashed(Canvas.hash(BACKERS_SEED, backers), turn);
        decisions.hashed(Canvas.hash(Canvas.hash(COLOUR_SEED, offer), near), turn);
        decisions.hashed(slopes(offer), turn);
        for (int i = 0; i < hashed - (MOST_HASHED - PATTERNS.length); i++) {
            decisions.hashed(Canvas.hash(patterns.hash(PATTERNS[i]), ~offer), Math.min(1, turn));
        }
        return decisions.code(
                coder,
                taken,
                Integer.numberOfTrailingZeros(backers) * TURNS + turn,
                patterns.found() * Offers.NOVELTIES + novelty,
                near * DISTANCE_CLASSES + fromPlane);
    }

    private long slopes(long offer) {
        long hash = SLOPES_SEED;
        for (int neighbour = 0; neighbour <= Window.NORTH_EAST; neighbour++) {
            hash = Canvas.hash(hash, offer - canvas.neighbour(neighbour));
        }
        return hash;
    }

    private static int distanceClass(long colour, long other) {
        int sum = 0;
        for (int c = 0; c < Long.SIZE / Canvas.CHANNEL_BITS; c++) {
            sum += Math.abs(Canvas.channelOf(colour, c) - Canvas.channelOf(other, c));
        }
        return Math.min(DISTANCE_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(sum));
    }
}
