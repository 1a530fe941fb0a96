package org.intarsia.texture;

/** How a piece that a contour cuts is transformed. */
public enum BoundaryMethod {
    SADCT,
    LPE,
    BP,
    ZERO
}
