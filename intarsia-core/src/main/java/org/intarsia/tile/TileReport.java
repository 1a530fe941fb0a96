package org.intarsia.tile;

import org.intarsia.picture.Area;
import org.intarsia.region.Regions;

/** Receives what a decoder finds in a tile. */
public interface TileReport {
    /** Bytes spent on a layer. */
    void layer(Layer layer, int bytes);

    /** A choice made inside the coder, such as ("contour", "stroke"). */
    void choice(String what, String chosen);

    /** The tile's partition. A tile that reports none counts as one region. */
    void regions(Regions regions);

    /** Pixels of a label map that carry this label; channels are packed with the first one highest. */
    void label(long value, int area);

    /** Whether {@link #spend} is wanted, which is worth a full decode. */
    boolean wantsSpending();

    /** Bits spent on a part of the tile. Whatever is not reported is taken as spread evenly. */
    void spend(Area area, double bits);
}
