package org.intarsia.tile;

import java.util.Locale;

/** The tile coders. An id is the tag of the sections that its coder writes, and never changes its meaning. */
public enum CoderId {
    STORED(1),
    SMOOTH(2),
    LABELS(3),
    RUNS(4),
    PREDICTIVE(5),
    DEPTH(6),
    SCREEN(7),
    RBF(8),
    BLOCK(9),
    DIRICHLET(10),
    BASIS(11),
    PURSUIT(12),
    EDGES(13),
    QUICK(14),
    RELIEF(16),
    WIDE(17),
    FAST(18),
    FAST_DEPTH(19),
    REDUCED(20),
    FLOATS(21),
    TUNED(22),
    TEXTURED_RELIEF(23);

    private final int tag;

    CoderId(int tag) {
        this.tag = tag;
    }

    public int tag() {
        return tag;
    }

    /** The name that users see. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
