package org.intarsia.contour;

/** The ways to code a partition. */
public enum ContourCode {
    AUTO,
    STROKE,
    CHAIN,
    CONTEXT,
    POLYGON
}
