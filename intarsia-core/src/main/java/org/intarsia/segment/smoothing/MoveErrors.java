package org.intarsia.segment.smoothing;

/** What giving a pixel to another region does to the picture. */
public interface MoveErrors {
    /** The squared error added, which may be negative; positive infinity forbids the move. */
    double ofMove(int x, int y, int from, int to);
}
