package org.intarsia.imageio.webp.lossy;

import java.util.Arrays;

/** Reads each macroblock's prediction modes in turn (section 11). */
final class Modes {
    // The first four predict a macroblock or a subblock, and are numbered as subblock modes are.
    static final int DC = 0;
    static final int TRUE_MOTION = 1;
    static final int VERTICAL = 2;
    static final int HORIZONTAL = 3;
    static final int LEFT_DOWN = 4;
    static final int RIGHT_DOWN = 5;
    static final int VERTICAL_RIGHT = 6;
    static final int VERTICAL_LEFT = 7;
    static final int HORIZONTAL_DOWN = 8;
    static final int HORIZONTAL_UP = 9;

    private static final int SUBBLOCK_MODES = 10;
    private static final int BY_SUBBLOCK = 10;
    private static final int SIDE = 4;
    private static final int[] LUMA_TREE = {-BY_SUBBLOCK, 2, 4, 6, -DC, -VERTICAL, -HORIZONTAL, -TRUE_MOTION};
    private static final int[] LUMA_PROBABILITIES = {145, 156, 163, 128};
    private static final int[] CHROMA_TREE = {-DC, 2, -VERTICAL, 4, -HORIZONTAL, -TRUE_MOTION};
    private static final int[] CHROMA_PROBABILITIES = {142, 114, 183};
    private static final int[] SUBBLOCK_TREE = {
        -DC,
        2,
        -TRUE_MOTION,
        4,
        -VERTICAL,
        6,
        8,
        12,
        -HORIZONTAL,
        10,
        -RIGHT_DOWN,
        -VERTICAL_RIGHT,
        -LEFT_DOWN,
        14,
        -VERTICAL_LEFT,
        16,
        -HORIZONTAL_DOWN,
        -HORIZONTAL_UP
    };

    final int[] subblocks = new int[SIDE * SIDE];
    int luma;
    int chroma;

    private final int[] above;
    private final int[] left = new int[SIDE];

    Modes(int columns) {
        above = new int[SIDE * columns];
    }

    boolean bySubblock() {
        return luma == BY_SUBBLOCK;
    }

    void read(BoolDecoder in, int column) {
        if (column == 0) {
            Arrays.fill(left, DC);
        }
        luma = in.tree(LUMA_TREE, LUMA_PROBABILITIES, 0);
        if (bySubblock()) {
            for (int i = 0; i < subblocks.length; i++) {
                int x = SIDE * column + i % SIDE;
                int context = above[x] * SUBBLOCK_MODES + left[i / SIDE];
                subblocks[i] = in.tree(SUBBLOCK_TREE, Vp8Tables.SUBBLOCK_MODES, context * (SUBBLOCK_MODES - 1));
                above[x] = subblocks[i];
                left[i / SIDE] = subblocks[i];
            }
        } else {
            Arrays.fill(above, SIDE * column, SIDE * (column + 1), luma);
            Arrays.fill(left, luma);
        }
        chroma = in.tree(CHROMA_TREE, CHROMA_PROBABILITIES, 0);
    }
}
