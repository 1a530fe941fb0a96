package org.intarsia.coder.edges;

/** How an edge lies to its counterpart in the frame before. */
final class Track {
    /** A running mean of the left label's share of the frame before around the edge; negative until it is known. */
    int share = -1;

    /** From the edge to its counterpart. */
    int across;

    int down;

    /** A running mean of how far the counterpart's shifts were off, in sixteenths. */
    int miss = 8;

    /** The same for the counterpart in the same row. */
    int levelMiss = 8;

    void copy(Track other) {
        share = other.share;
        across = other.across;
        down = other.down;
        miss = other.miss;
        levelMiss = other.levelMiss;
    }
}
