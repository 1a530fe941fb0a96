package org.intarsia;

/** How {@link Method#BLOCK} transforms a block that a contour crosses. */
public enum Boundary {
    /** The shape-adaptive DCT. */
    SADCT,
    /** Padding by low-pass extrapolation, repeated until it settles. */
    LPE,
    /** Padding by basis pursuit: the spectrum of least l1 norm. */
    BP,
    /** Padding with zeros. */
    ZERO
}
