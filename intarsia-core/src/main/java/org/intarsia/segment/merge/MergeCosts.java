package org.intarsia.segment.merge;

import org.intarsia.surface.Terms;

/**
 * What regions are expected to cost, in bits.
 *
 * @param maxOrder the highest order of a region's polynomial
 * @param perCrack for each side of a pixel on a contour
 * @param perRegion for a region's junctions and its mean
 * @param perTerm for each further term of its polynomial
 */
public record MergeCosts(int maxOrder, double perCrack, double perRegion, double perTerm) {
    private static final double CRACK_BITS = 1.3;
    private static final double REGION_BITS = 11;
    private static final double TERM_BITS = 3.6;

    /** A colour difference costs this share of what brightness does. */
    private static final double FURTHER_CHANNEL = 0.25;

    public static MergeCosts usual(int maxOrder, int channels) {
        double scale = 1 + FURTHER_CHANNEL * (channels - 1);
        return new MergeCosts(maxOrder, CRACK_BITS, REGION_BITS * scale, TERM_BITS * scale);
    }

    /** The bits of a region of this order, without its contour. */
    double ofRegion(int order) {
        return perRegion + perTerm * (Terms.upTo(order) - 1);
    }
}
