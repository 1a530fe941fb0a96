package org.intarsia;

/** How the borders between regions are coded. */
public enum Contour {
    /** The smallest of the exact codes. */
    AUTO,
    /** Ausbeck's stroke code. */
    STROKE,
    /** Zhao's modified chain code with triple points. */
    CHAIN,
    /** Contours followed crack by crack, each move predicted from a wide context. */
    CONTEXT,
    /** Polygons within a tolerance; for lossy targets only. */
    POLYGON
}
