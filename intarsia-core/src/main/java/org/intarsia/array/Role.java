package org.intarsia.array;

import java.util.List;

/** What a channel means. */
public enum Role {
    COLOUR,
    ALPHA,
    BAND;

    /** A file stores the place in this list. */
    static final List<Role> STORED = List.of(COLOUR, ALPHA, BAND);
}
