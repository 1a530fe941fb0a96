package org.intarsia.coder.edges;

/** An edge on its way along a row, one pixel at a time: what is known when it is asked whether it goes on. */
final class Walk {
    /** It continues an edge above. */
    static final int FIRST = 0;

    /** So it does, and it did not set out the other way. */
    static final int SECOND = 1;

    /** It comes from the frame's right side. */
    static final int FROM_FRAME = 2;

    /** It shares its parent with the edge before it. */
    static final int FORK = 3;

    /** It ends a run that began inside another. */
    static final int BORN = 4;

    /** It ends any other run that continues nothing above. */
    static final int LOOSE = 5;

    static final int KINDS = 6;

    Edge edge;
    int kind;

    /** The label of the run that the edge ends. */
    int label;

    /** The run above whose edge it continues, or {@link EdgeRow#ORPHAN}. */
    int parent;

    /** 1 to the right, -1 to the left. */
    int direction;

    /** The pixel that it would cross next. */
    int x;

    /** The run above that holds that pixel. */
    int under;

    /** How far it has come from its parent, or from the start of its run, in its direction. */
    int steps;

    Walk(Edge edge) {
        this.edge = edge;
    }
}
