package org.intarsia;

/** How {@link Intarsia#fill} restores missing pixels, and {@link DecodeOptions#withConcealmentMethod} lost ones. */
public enum FillMethod {
    /** The best that we know: pursuit, interpolation along edges, and like patches nearby, in turn. */
    AUTO,
    /** Successive extrapolation over cosine, Walsh-Hadamard, Haar and Fourier functions. */
    PURSUIT,
    /** The smoothest surface through the rim, which solves Laplace's equation. */
    DIRICHLET,
    /** Interpolation with radial basis functions. */
    RBF,
    /**
     * The matching pursuit of Březina, Polec and Varchola as published: one sum of cosine and Walsh-Hadamard functions
     * for a whole object. It is for study, being slower and worse than {@link #PURSUIT}.
     */
    OBJECT_PURSUIT
}
