package org.intarsia.texture;

/** The kinds of content that have starting statistics and filters of their own. */
public enum Style {
    NATURAL,
    DRAWN
}
