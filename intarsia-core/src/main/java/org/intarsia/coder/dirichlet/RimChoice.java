package org.intarsia.coder.dirichlet;

import org.intarsia.tile.Settings;

/** Which values to put on the rims. */
public enum RimChoice {
    ORIGINAL,
    MOMENTS,
    OPTIMAL;

    public static final Settings.Option<RimChoice> OPTION = new Settings.Option<>("rim", RimChoice.class);
}
