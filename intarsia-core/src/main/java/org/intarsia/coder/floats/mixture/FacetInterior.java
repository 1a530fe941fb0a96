package org.intarsia.coder.floats.mixture;

import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.Domain;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/**
 * The short cut for a pixel well inside a large facet, which is most of a rendered scene: the cells nearest to the plane
 * are asked in turn, without any mixture.
 */
final class FacetInterior {
    private static final int OFFSET_CLASSES = 8;
    private static final int SIZE_CLASSES = 16;
    private static final int MOST_QUESTIONS = 24;

    /** The short cut is not taken where the neighbours lie more than this many cells off the plane, on average. */
    private static final double ROUGHEST = 3;

    /** On an exact plane it is taken if the nearest cell's edge is this many cells and standard deviations away. */
    private static final double SURE_CELLS = 0.02;

    private static final double SURE_DEVIATIONS = 2;

    private final BitCoder coder;
    private final Domain domain;
    private final AdaptiveBits answers = new AdaptiveBits(OFFSET_CLASSES * SIZE_CLASSES * MOST_QUESTIONS, 1023);

    /** Whether the latest pixel was asked about, and its index if it was found. */
    boolean asked;

    long found;

    FacetInterior(BitCoder coder, Domain domain) {
        this.coder = coder;
        this.domain = domain;
    }

    /** Tells whether the index was found. */
    boolean code(FacetMap facets, double anchor, long index) {
        double centre = facets.centre();
        long nearest = domain.nearest(anchor + centre);
        double cell = domain.cell(nearest);
        double offset = (centre - (domain.at(nearest) - anchor)) / cell;
        double margin = 0.5 - Math.abs(offset);
        facets.measureResiduals(0);
        double size = facets.meanResidual() / cell;
        int questions;
        int context;
        if (facets.isExact()) {
            double spare = margin - SURE_DEVIATIONS * facets.deviation();
            asked = spare > SURE_CELLS && facets.largestResidual() < (0.5 + margin / 4) * cell;
            questions = 1;
            context = classOf(2 * margin, OFFSET_CLASSES) * SIZE_CLASSES
                    + classOf(-Binades.log(facets.deviation()) / 8, SIZE_CLASSES);
        } else {
            asked = size < ROUGHEST;
            questions = asked ? Math.min(MOST_QUESTIONS, 4 + (int) (10 * size)) : 0;
            context = classOf(2 * margin, OFFSET_CLASSES) * SIZE_CLASSES
                    + classOf((Binades.log(size) + 3) / 5, SIZE_CLASSES);
        }
        long towards = offset < 0 ? -1 : 1;
        for (int question = 0; asked && question < questions; question++) {
            found = nearest + towards * (question % 2 == 0 ? -question / 2 : (question + 1) / 2);
            if (found >= domain.first()
                    && found <= domain.last()
                    && answers.code(coder, context * MOST_QUESTIONS + question, found == index ? 1 : 0) == 1) {
                return true;
            }
        }
        return false;
    }

    private static int classOf(double share, int classes) {
        return (int) Binades.clamp((float) share * classes, 0, classes - 1f);
    }
}
