package org.intarsia;

/** The surface that {@link Method#SMOOTH} lays over a region. */
public enum Surface {
    /** A polynomial of order 0 to 3, after Ausbeck. */
    POLYNOMIAL,
    /** The solution of Laplace's equation from the region's rim, after Öktem and Astola. */
    DIRICHLET
}
