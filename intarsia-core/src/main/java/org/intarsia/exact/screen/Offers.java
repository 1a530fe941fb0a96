package org.intarsia.exact.screen;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/** Offers the suggested colours one by one, until one is the pixel's. Those that seldom are go unoffered. */
final class Offers {
    static final int NONE = -1;

    /** A pixel's novelty is how many of its four nearest neighbours took no offer. */
    static final int NOVELTIES = 5;

    private static final int LEAST_CHANCE = BitCoder.ONE / 6;
    private static final int SUPPORTS = 3;

    private final Suggestions suggestions;
    private final Refusals refusals;
    private final OfferModel model;
    private final AdaptiveBits chances =
            new AdaptiveBits(Suggestions.SOURCES * Suggestions.TRUSTS * SUPPORTS * NOVELTIES, 255);
    private final int[] chanceContexts = new int[Suggestions.SOURCES];
    private int considered;

    Offers(Suggestions suggestions, Refusals refusals, OfferModel model) {
        this.suggestions = suggestions;
        this.refusals = refusals;
        this.model = model;
    }

    /** Returns the choice that was taken, or {@link #NONE}. */
    int code(BitCoder coder, long colour, int novelty) {
        considered = 0;
        while (considered < suggestions.count()) {
            int choice = considered++;
            long offer = suggestions.colour(choice);
            int backers = suggestions.backers(choice);
            int source = Integer.numberOfTrailingZeros(backers);
            int support = Math.min(SUPPORTS, Integer.bitCount(backers)) - 1;
            int standing = source * Suggestions.TRUSTS + suggestions.trust(source);
            chanceContexts[choice] = (standing * SUPPORTS + support) * NOVELTIES + novelty;
            if (chances.probability(chanceContexts[choice]) >= LEAST_CHANCE && !refusals.contains(offer)) {
                if (model.code(coder, choice, refusals.count(), novelty, offer == colour ? 1 : 0) == 1) {
                    return choice;
                }
                refusals.add(offer);
            }
        }
        return NONE;
    }

    /** Learns which suggestions are worth offering. */
    void learn(long colour) {
        for (int choice = 0; choice < considered; choice++) {
            chances.update(chanceContexts[choice], suggestions.colour(choice) == colour ? 1 : 0);
        }
    }
}
