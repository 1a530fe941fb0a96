package org.intarsia.imageio.webp.lossy;

import java.util.Arrays;
import org.intarsia.imageio.webp.lossy.FrameHeader.Quantiser;
import org.intarsia.imageio.webp.lossy.FrameHeader.Steps;

/** Reads each macroblock's coefficients in turn (section 13), and adds what they stand for to a prediction. */
final class Residue {
    /** Blocks are numbered from 0 for luma, then U, then V, each in raster order. */
    static final int FIRST_U = 16;

    static final int FIRST_V = 20;

    private static final int Y2 = 24;
    private static final int COEFFICIENTS = 16;

    // The block types that select probabilities.
    private static final int LUMA_AFTER_Y2 = 0;
    private static final int SECOND_ORDER = 1;
    private static final int CHROMA = 2;
    private static final int LUMA_WITH_DC = 3;

    // Along a macroblock's side there are four luma contexts, two of U, two of V, and that of Y2.
    private static final int U_CONTEXT = 4;
    private static final int V_CONTEXT = 6;
    private static final int Y2_CONTEXT = 8;
    private static final int SIDE_CONTEXTS = 9;

    private static final int BANDS = 8;
    private static final int CONTEXTS = 3;
    private static final int NODES = 11;
    private static final int[] BAND = {0, 1, 2, 3, 6, 4, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7, 0};
    private static final int[] ZIGZAG = {0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15};
    private static final int[] CATEGORY_BASES = {5, 7, 11, 19, 35, 67};
    private static final int[][] CATEGORY_PROBABILITIES = {
        {159},
        {165, 145},
        {173, 148, 140},
        {176, 155, 140, 135},
        {180, 157, 141, 134, 130},
        {254, 254, 243, 230, 196, 177, 153, 140, 133, 130, 129}
    };

    private final int[] probabilities;
    private final int[] above;
    private final int[] left = new int[SIDE_CONTEXTS];
    private final short[] coefficients = new short[(Y2 + 1) * COEFFICIENTS];
    private final InverseTransforms transforms = new InverseTransforms();

    /** A bit for each block that has anything after its first coefficient. */
    private int detailed;

    private boolean empty = true;

    Residue(int[] probabilities, int columns) {
        this.probabilities = probabilities;
        above = new int[SIDE_CONTEXTS * columns];
    }

    /** Whether the macroblock is its prediction alone. */
    boolean isEmpty() {
        return empty;
    }

    void skip(int column, boolean hasY2) {
        begin(column);
        int contexts = hasY2 ? SIDE_CONTEXTS : Y2_CONTEXT;
        Arrays.fill(left, 0, contexts, 0);
        Arrays.fill(above, column * SIDE_CONTEXTS, column * SIDE_CONTEXTS + contexts, 0);
    }

    void read(BoolDecoder in, int column, boolean hasY2, Quantiser quantiser) {
        begin(column);
        Arrays.fill(coefficients, (short) 0);
        if (hasY2) {
            readSquare(in, column, SECOND_ORDER, quantiser.y2(), Y2, 1, Y2_CONTEXT);
            transforms.spreadWalshHadamard(coefficients, Y2 * COEFFICIENTS);
            detailed = 0;
        }
        readSquare(in, column, hasY2 ? LUMA_AFTER_Y2 : LUMA_WITH_DC, quantiser.luma(), 0, 4, 0);
        readSquare(in, column, CHROMA, quantiser.chroma(), FIRST_U, 2, U_CONTEXT);
        readSquare(in, column, CHROMA, quantiser.chroma(), FIRST_V, 2, V_CONTEXT);
        empty = detailed == 0;
        for (int block = 0; empty && block < Y2; block++) {
            empty = coefficients[block * COEFFICIENTS] == 0;
        }
    }

    /** Adds one block to the samples at {@code at}. */
    void add(int block, Plane plane, int at) {
        if ((detailed >> block & 1) != 0) {
            transforms.addCosine(coefficients, block * COEFFICIENTS, plane, at);
        } else if (!empty) {
            InverseTransforms.addConstant(coefficients[block * COEFFICIENTS], plane, at);
        }
    }

    private void begin(int column) {
        if (column == 0) {
            Arrays.fill(left, 0);
        }
        detailed = 0;
        empty = true;
    }

    private void readSquare(BoolDecoder in, int column, int type, Steps steps, int firstBlock, int side, int context) {
        int first = type == LUMA_AFTER_Y2 ? 1 : 0;
        int block = firstBlock;
        for (int y = context; y < context + side; y++) {
            for (int i = 0; i < side; i++, block++) {
                int x = column * SIDE_CONTEXTS + context + i;
                int end = readBlock(in, type, above[x] + left[y], first, steps, block * COEFFICIENTS);
                above[x] = end > first ? 1 : 0;
                left[y] = above[x];
                detailed |= end > 1 ? 1 << block : 0;
            }
        }
    }

    /** Returns the position at which the block ended. */
    private int readBlock(BoolDecoder in, int type, int context, int first, Steps steps, int to) {
        int node = nodes(type, first, context);
        for (int i = first; i < COEFFICIENTS; i++) {
            if (!in.read(probabilities[node])) {
                return i;
            }
            // A block cannot end just after a zero.
            while (!in.read(probabilities[node + 1])) {
                if (++i == COEFFICIENTS) {
                    return i;
                }
                node = nodes(type, i, 0);
            }
            int magnitude = in.read(probabilities[node + 2]) ? readTwoOrMore(in, node) : 1;
            int step = i == 0 ? steps.dc() : steps.ac();
            coefficients[to + ZIGZAG[i]] = (short) ((in.flag() ? -magnitude : magnitude) * step);
            node = nodes(type, i + 1, Math.min(2, magnitude));
        }
        return COEFFICIENTS;
    }

    /** The rest of the token tree of section 13.2, whose nodes are numbered as their probabilities are. */
    private int readTwoOrMore(BoolDecoder in, int node) {
        if (!in.read(probabilities[node + 3])) {
            return in.read(probabilities[node + 4]) ? 3 + in.bit(probabilities[node + 5]) : 2;
        }
        int category;
        if (in.read(probabilities[node + 6])) {
            int pair = in.bit(probabilities[node + 8]);
            category = 2 + 2 * pair + in.bit(probabilities[node + 9 + pair]);
        } else {
            category = in.bit(probabilities[node + 7]);
        }
        int extra = 0;
        for (int probability : CATEGORY_PROBABILITIES[category]) {
            extra = 2 * extra + in.bit(probability);
        }
        return CATEGORY_BASES[category] + extra;
    }

    private static int nodes(int type, int position, int context) {
        return ((type * BANDS + BAND[position]) * CONTEXTS + context) * NODES;
    }
}
