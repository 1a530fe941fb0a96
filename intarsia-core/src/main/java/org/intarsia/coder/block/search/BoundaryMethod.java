package org.intarsia.coder.block.search;

import org.intarsia.tile.Settings;

/** How a piece that a contour cuts is transformed. */
public enum BoundaryMethod {
    SADCT,
    LPE,
    BP,
    ZERO;

    public static final Settings.Option<BoundaryMethod> OPTION =
            new Settings.Option<>("boundary", BoundaryMethod.class);
}
