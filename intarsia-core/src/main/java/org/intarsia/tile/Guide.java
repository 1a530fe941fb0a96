package org.intarsia.tile;

import org.intarsia.region.Regions;
import org.jspecify.annotations.Nullable;

/**
 * What the container has already coded about a tile, so that a lossy encoder and its decoder both have it for nothing.
 *
 * @param regions contours to code along: those of the user's own mask, and the rims of the holes
 * @param holes pixels whose values do not matter, since the container overwrites them; each region is all hole or none
 * @param complete whether the user chose the regions, so that the encoder must add no contours of its own
 */
public record Guide(@Nullable Regions regions, boolean @Nullable [] holes, boolean complete) {
    public static final Guide NONE = new Guide(null, null, false);
}
