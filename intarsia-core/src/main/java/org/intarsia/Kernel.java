package org.intarsia;

/** The radial function of {@link Method#RBF}, falling from 1 to 0 as x goes from 0 to 1. */
public enum Kernel {
    /** 1 - x. */
    LINEAR,
    /** 2x³ - 3x² + 1. */
    CUBIC,
    /** 1 - 22/9 x² + 17/9 x⁴ - 4/9 x⁶. */
    WYVILL,
    /** (1 - x²)³. */
    WYVILL2,
    /** (1 + cos πx) / 2. */
    COSINE,
    /** (1 - x)². */
    QUADRATIC
}
