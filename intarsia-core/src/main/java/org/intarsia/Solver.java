package org.intarsia;

/** How the encoder of {@link Method#RBF} finds its weights. Decoding does not depend on it. */
public enum Solver {
    /** LU decomposition with partial pivoting. */
    LU,
    /** Householder QR. */
    QR,
    /** Householder QR with column pivoting. */
    PIVOTED_QR,
    /** The singular value decomposition, which reveals rank. */
    SVD,
    /** Cholesky, after eliminating the polynomial part. */
    CHOLESKY,
    /** LDLᵀ, after eliminating the polynomial part. */
    LDL,
    /** LU decomposition with pivoting of rows and columns. */
    FULL_PIVOT_LU,
    /** Householder QR with pivoting of rows and columns. */
    FULL_PIVOT_QR
}
