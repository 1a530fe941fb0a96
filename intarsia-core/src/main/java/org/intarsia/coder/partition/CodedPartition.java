package org.intarsia.coder.partition;

import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;

/**
 * A tile's partition as both ends know it.
 *
 * @param drawn the regions that the bytes, or a complete guide, give; they may run through holes
 * @param bytes what {@link PartitionSyntax#read} takes; they tell their own length
 * @param code the name of the contour code, or "none"
 */
public record CodedPartition(Regions drawn, Guide guide, byte[] bytes, String code) {
    /** The drawn regions cut along the guide's contours too, so that each is all hole or none. */
    public Regions regions() {
        Regions given = guide.regions();
        return given == null || guide.complete() ? drawn : drawn.intersect(given);
    }
}
