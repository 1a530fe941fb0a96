package org.intarsia.coder.edges.decision;

/** The kinds of decision, each with a model of its own. */
public enum Question {
    /** Does the edge move on by another pixel? */
    MOVE(16, 13),
    /** Does a run begin inside this one that continues nothing above? */
    BIRTH(16, 10),
    /** Does it begin in this stretch? */
    PLACE(0, 10),
    /** Does the next run have the label that the row above suggests? */
    EXPECTED(16, 10),
    /** Is its label new to the tile? */
    NOVEL(0, 8),
    /** Is it this candidate? */
    CANDIDATE(0, 10);

    private static final int MORE_SLOT_BITS_IN_STACK = 3;

    private final int units;
    private final int slotBits;

    Question(int units, int slotBits) {
        this.units = units;
        this.slotBits = slotBits;
    }

    /** The hidden units of its network; 0 if it has none. */
    public int units(boolean stack) {
        return stack && this == MOVE ? 2 * units : units;
    }

    /** How sure its sum may be and still go to the network. That of labels is cheap, and mends the most. */
    public int doubt(int doubtOfTile) {
        return this == EXPECTED ? doubtOfTile + 1 : doubtOfTile;
    }

    int slotBits(boolean stack) {
        return slotBits + (stack ? MORE_SLOT_BITS_IN_STACK : 0);
    }
}
