package org.intarsia.coder.screen;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/** Offers the suggested colours one by one, until one is the pixel's. Those that seldom are go unoffered. */
final class CandidateSyntax {
    static final int NONE = -1;

    /** A pixel's novelty is how many of its four nearest neighbours took no offer. */
    static final int NOVELTIES = 5;

    private static final int LEAST_CHANCE = BitCoder.ONE / 6;
    private static final int SUPPORTS = 3;

    private final ColourCandidates candidates;
    private final Exclusions exclusions;
    private final CandidateModel model;
    private final AdaptiveBits chances =
            new AdaptiveBits(ColourCandidates.SOURCES * ColourCandidates.TRUSTS * SUPPORTS * NOVELTIES, 255);
    private final int[] chanceContexts = new int[ColourCandidates.SOURCES];
    private int considered;

    CandidateSyntax(ColourCandidates candidates, Exclusions exclusions, CandidateModel model) {
        this.candidates = candidates;
        this.exclusions = exclusions;
        this.model = model;
    }

    /** Returns the choice that was taken, or {@link #NONE}. */
    int code(BitCoder coder, long colour, int novelty) {
        considered = 0;
        while (considered < candidates.count()) {
            int choice = considered++;
            long offer = candidates.colour(choice);
            int backers = candidates.backers(choice);
            int source = Integer.numberOfTrailingZeros(backers);
            int support = Math.min(SUPPORTS, Integer.bitCount(backers)) - 1;
            int standing = source * ColourCandidates.TRUSTS + candidates.trust(source);
            chanceContexts[choice] = (standing * SUPPORTS + support) * NOVELTIES + novelty;
            if (chances.probability(chanceContexts[choice]) >= LEAST_CHANCE && !exclusions.contains(offer)) {
                if (model.code(coder, choice, exclusions.count(), novelty, offer == colour ? 1 : 0) == 1) {
                    return choice;
                }
                exclusions.add(offer);
            }
        }
        return NONE;
    }

    /** Learns which suggestions are worth offering. */
    void learn(long colour) {
        for (int choice = 0; choice < considered; choice++) {
            chances.update(chanceContexts[choice], candidates.colour(choice) == colour ? 1 : 0);
        }
    }
}
