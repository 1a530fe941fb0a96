package org.intarsia.contour;

import java.util.Locale;
import org.intarsia.tile.Settings;

/** The ways to code a partition. */
public enum ContourCode {
    AUTO,
    STROKE,
    CHAIN,
    CONTEXT,
    POLYGON;

    public static final Settings.Option<ContourCode> OPTION = new Settings.Option<>("contour", ContourCode.class);

    /** The name that users see. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
