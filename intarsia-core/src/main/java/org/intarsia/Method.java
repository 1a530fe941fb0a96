package org.intarsia;

/** How the insides of regions are coded. */
public enum Method {
    /** The best combination known, chosen by rate and distortion. */
    AUTO,
    /** Lossy: one smooth surface in each region. */
    SMOOTH,
    /** Lossy: block transforms that respect the contours. */
    BLOCK,
    /** Lossy: functions that are orthonormal on each region. */
    BASIS,
    /** Lossy: matching pursuit on the rectangle around each region. */
    PURSUIT,
    /** Exact: coarse-to-fine prediction by radial basis functions. */
    RBF
}
