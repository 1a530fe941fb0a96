package org.intarsia.transform;

/** The functions that a block is expanded in, along one axis. */
public enum Wave {
    /** The DCT of type II. */
    COSINE,
    /** The DCT of type IV from the far end: small beside the predicted edge and large away from it. */
    RISING,
    /** The DCT of type IV. */
    FALLING,
    /** The samples themselves. */
    IMPULSE
}
