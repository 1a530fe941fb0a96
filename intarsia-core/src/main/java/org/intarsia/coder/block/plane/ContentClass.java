package org.intarsia.coder.block.plane;

/** The kinds of content that have starting statistics and filters of their own. */
public enum ContentClass {
    NATURAL,
    DRAWN
}
