package org.intarsia;

/** How {@link Method#BASIS} builds its functions. */
public enum Basis {
    /** Gram-Schmidt on monomials. */
    GRAM_SCHMIDT,
    /** Gram-Schmidt on cosines. */
    COSINE,
    /** Householder's recurrence. */
    HOUSEHOLDER,
    /** Weakly separable polynomials. */
    SEPARABLE
}
