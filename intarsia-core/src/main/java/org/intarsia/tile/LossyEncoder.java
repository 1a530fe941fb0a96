package org.intarsia.tile;

/** Codes one tile at any trade of size for fidelity. A search calls it repeatedly, so it may keep its analysis. */
public interface LossyEncoder {
    /**
     * Minimises squared error + lambda * bits, the error being summed over all samples in their own units. A lambda
     * near 0 must come close to exact, and a huge one to a flat tile of a few bytes.
     */
    CodedTile encode(double lambda);
}
