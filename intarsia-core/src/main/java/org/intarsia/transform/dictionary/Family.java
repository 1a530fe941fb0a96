package org.intarsia.transform.dictionary;

/** The orthonormal bases on offer. In each, function 0 is constant and later functions vary faster. */
public enum Family {
    /** The cosines of the DCT-II. */
    COSINE,
    /** Walsh-Hadamard functions in sequency order: function k changes sign k times. */
    WALSH,
    /** Haar wavelets, from coarse to fine and from left to right. */
    HAAR;

    LineTransform ofLength(int length) {
        if (Integer.bitCount(length) != 1) {
            throw new IllegalArgumentException("a side must be a power of two, not " + length);
        }
        return switch (this) {
            case COSINE -> new CosineLine(length);
            case WALSH -> new WalshLine(length);
            case HAAR -> new HaarLine(length);
        };
    }
}
