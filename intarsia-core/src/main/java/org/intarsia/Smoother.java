package org.intarsia;

/** How a lossy method moves the contours that {@link Segmenter#MERGE} has found. */
public enum Smoother {
    /** Each contour is laid anew, for the least error and bits. The default. */
    ROUTING,
    /** Ausbeck's: bumps and corners are peeled off for as long as the length saved is worth the error. */
    RASTER_BREAK,
    /** They stay as merging left them. */
    NONE
}
