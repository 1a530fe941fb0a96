package org.intarsia.coder.block.search;

import org.intarsia.tile.Settings;

/** How a piece that a contour cuts is transformed. */
public enum BoundaryMethod {
    SADCT,
    /** Low-pass extrapolation cut short, which the encoder tries unasked. */
    LPE,
    SETTLED_LPE,
    BP,
    ZERO;

    public static final Settings.Option<BoundaryMethod> OPTION =
            new Settings.Option<>("boundary", BoundaryMethod.class);
}
