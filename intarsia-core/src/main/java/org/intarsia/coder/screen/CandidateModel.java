package org.intarsia.coder.screen;

import org.intarsia.coder.photo.CausalWindow;
import org.intarsia.entropy.BitCoder;

/** The chance that an offer is taken, from who backs it, which neighbours have it, and how such offers have fared. */
final class CandidateModel {
    private static final int MOST_HASHED = 11;
    private static final int TURNS = 3;
    private static final int STANCES = 4;
    private static final int COMPARED_NEIGHBOURS = 12;
    private static final int NEAREST_FOUR = 0b1111;
    private static final int DISTANCE_CLASSES = 8;
    private static final int COUNTER_CONTEXTS = (NEAREST_FOUR + 1) * ColourCandidates.SHAPES * TURNS;
    private static final int SETS = (NEAREST_FOUR + 1) * DISTANCE_CLASSES;
    private static final long LIKENESS_SEED = ScreenCanvas.hash(0, -3);
    private static final long BACKERS_SEED = ScreenCanvas.hash(0, -4);
    private static final long COLOUR_SEED = ScreenCanvas.hash(0, -5);
    private static final long SLOPES_SEED = ScreenCanvas.hash(0, -6);

    /** The patterns under which an offer's own record is kept, the most useful first. */
    private static final int[] PATTERNS = {4, 2, 5, 6, 3, 1, 0};

    private final ScreenCanvas canvas;
    private final PatternTable patterns;
    private final ColourCandidates candidates;
    private final int hashed;
    private final DecisionMixer decisions;

    CandidateModel(
            ScreenCanvas canvas, PatternTable patterns, ColourCandidates candidates, int contexts, int tableBits) {
        this.canvas = canvas;
        this.patterns = patterns;
        this.candidates = candidates;
        hashed = Math.min(MOST_HASHED, contexts + 1);
        decisions = new DecisionMixer(0, ColourCandidates.SOURCES + 2, COUNTER_CONTEXTS, hashed, tableBits, SETS);
    }

    int code(BitCoder coder, int choice, int exclusions, int novelty, int taken) {
        long offer = candidates.colour(choice);
        int backers = candidates.backers(choice);
        int turn = Math.min(TURNS - 1, exclusions);
        for (int source = 0; source < ColourCandidates.SOURCES; source++) {
            int other = candidates.choiceOf(source);
            int stance = other < 0 ? 0 : 2 + Integer.signum(other - choice);
            decisions.counter((candidates.trust(source) * STANCES + stance) * TURNS + turn);
        }
        int likeness = canvas.likeness(offer, COMPARED_NEIGHBOURS);
        int near = likeness & NEAREST_FOUR;
        int fromPlane = distanceClass(offer, candidates.planeColour());
        int fromSide = Math.min(
                distanceClass(offer, canvas.neighbour(CausalWindow.WEST)),
                distanceClass(offer, canvas.neighbour(CausalWindow.NORTH)));
        decisions.counter(
                ((fromPlane * DISTANCE_CLASSES + fromSide) * CandidateSyntax.NOVELTIES + novelty) * TURNS + turn);
        decisions.counter((near * ColourCandidates.SHAPES + candidates.shape()) * TURNS + turn);
        decisions.hashed(ScreenCanvas.hash(LIKENESS_SEED, likeness), turn);
        decisions.hashed(ScreenCanvas.hash(BACKERS_SEED, backers), turn);
        decisions.hashed(ScreenCanvas.hash(ScreenCanvas.hash(COLOUR_SEED, offer), near), turn);
        decisions.hashed(slopes(offer), turn);
        for (int i = 0; i < hashed - (MOST_HASHED - PATTERNS.length); i++) {
            decisions.hashed(ScreenCanvas.hash(patterns.hash(PATTERNS[i]), ~offer), Math.min(1, turn));
        }
        return decisions.code(
                coder,
                taken,
                Integer.numberOfTrailingZeros(backers) * TURNS + turn,
                patterns.found() * CandidateSyntax.NOVELTIES + novelty,
                near * DISTANCE_CLASSES + fromPlane);
    }

    private long slopes(long offer) {
        long hash = SLOPES_SEED;
        for (int neighbour = 0; neighbour <= CausalWindow.NORTH_EAST; neighbour++) {
            hash = ScreenCanvas.hash(hash, offer - canvas.neighbour(neighbour));
        }
        return hash;
    }

    private static int distanceClass(long colour, long other) {
        int sum = 0;
        for (int c = 0; c < Long.SIZE / ScreenCanvas.CHANNEL_BITS; c++) {
            sum += Math.abs(ScreenCanvas.channelOf(colour, c) - ScreenCanvas.channelOf(other, c));
        }
        return Math.min(DISTANCE_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(sum));
    }
}
