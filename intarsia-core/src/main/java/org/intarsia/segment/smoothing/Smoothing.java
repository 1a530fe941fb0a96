package org.intarsia.segment.smoothing;

import org.intarsia.tile.Settings;

/** The ways to move the contours that merging leaves. */
public enum Smoothing {
    /** The {@link BreakPeeler}, then the {@link ContourRouter}. */
    ROUTING,
    /** The {@link RasterBreakSmoother}. */
    RASTER_BREAK,
    NONE;

    public static final Settings.Option<Smoothing> OPTION = new Settings.Option<>("smoother", Smoothing.class);
}
