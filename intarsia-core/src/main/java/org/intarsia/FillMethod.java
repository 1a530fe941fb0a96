package org.intarsia;

/** How {@link Intarsia#fill} restores missing pixels. */
public enum FillMethod {
    /** The best that we know: pursuit, interpolation along edges, and like patches nearby, in turn. */
    AUTO,
    /** Successive extrapolation over cosine, Walsh-Hadamard, Haar and Fourier functions. */
    PURSUIT,
    /** The smoothest surface through the rim, which solves Laplace's equation. */
    DIRICHLET,
    /** Interpolation with radial basis functions. */
    RBF
}
