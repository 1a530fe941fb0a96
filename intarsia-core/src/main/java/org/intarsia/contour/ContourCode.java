package org.intarsia.contour;

import java.util.Locale;

/** The ways to code a partition. */
public enum ContourCode {
    AUTO,
    STROKE,
    CHAIN,
    CONTEXT,
    POLYGON;

    /** The name that users see. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
