package org.intarsia;

/** The values coded on the rim of a {@link Surface#DIRICHLET} surface. */
public enum Rim {
    /** The picture's own. */
    ORIGINAL,
    /** The nearest that reproduce five moments of the region. */
    MOMENTS,
    /** Those that give the least squared error. */
    OPTIMAL
}
