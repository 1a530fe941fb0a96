package org.intarsia.coder.fastdepth;

import org.intarsia.entropy.BitCoder;

/**
 * What the encoder found out about a tile's levels.
 *
 * @param repeating whether a pixel often has exactly the level of a neighbour
 * @param peaked whether some levels are much commoner than those beside them, as in a resampled sensor's frame
 */
public record LevelTraits(boolean repeating, boolean peaked) {
    static final LevelTraits UNKNOWN = new LevelTraits(false, false);

    /** Writes these traits and returns their like, or returns those that it reads. */
    public LevelTraits code(BitCoder coder) {
        return new LevelTraits(coder.codeEven(repeating ? 1 : 0) == 1, coder.codeEven(peaked ? 1 : 0) == 1);
    }
}
