package org.intarsia.coder.block;

import static org.intarsia.coder.block.BlockContexts.LAST_BINS;
import static org.intarsia.coder.block.plane.BlockCanvas.ACTIVITIES;

import java.util.Arrays;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.Quantiser;
import org.intarsia.coder.block.plane.Scan;
import org.intarsia.coder.block.plane.TransformType;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.LogitModel;

/** Codes a residual's levels: the place of the last, then each from there back to the first. */
public final class LevelSyntax {
    /** Magnitudes are unary up to here, and Exp-Golomb beyond. */
    public static final int UNARY = 14;

    private static final int MAX_ESCAPE_BITS = 26;
    private static final int[] GROUP_STARTS = {0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32};

    public final LevelContexts contexts;

    private final LogitModel model;
    private final BlockPiece piece;
    private final byte[] history = new byte[LevelContexts.HISTORY_SIZE];

    LevelSyntax(LogitModel model, BlockPiece piece) {
        this.model = model;
        this.piece = piece;
        this.contexts = new LevelContexts(model, piece);
    }

    void code(BitCoder coder, PieceCode choice) {
        Scan scan = Scan.of(piece.box);
        int last =
                codeLast(coder, choice.mode, choice.transform, Math.max(0, Math.min(choice.count, scan.xs.length) - 1));
        choice.count = last + 1;
        Arrays.fill(history, 0, contexts.begin(choice.mode, choice.transform), (byte) 0);
        int lastClass = LevelContexts.diagonalClass(scan.xs[last] + scan.ys[last]);
        int state = 0;
        int trend = 0;
        for (int i = last; i >= 0; i--) {
            contexts.moveTo(scan.xs[i], scan.ys[i]);
            contexts.select(history, state, trend, lastClass, i == last);
            int wanted = Math.abs(choice.levels[i]);
            int magnitude = i == last ? 1 : 0;
            while (magnitude < UNARY && contexts.codeAbove(coder, magnitude, wanted > magnitude)) {
                magnitude++;
            }
            if (magnitude == UNARY) {
                magnitude += codeEscape(coder, wanted - UNARY, escapeOrder(contexts.neighbourhood));
            }
            int negative = magnitude == 0 ? 0 : coder.codeEven(choice.levels[i] >>> 31);
            choice.levels[i] = (magnitude ^ -negative) + negative;
            contexts.remember(history, magnitude);
            trend = LevelContexts.updateTrend(trend, magnitude);
            state = Quantiser.next(state, magnitude);
        }
    }

    public static int escapeOrder(int neighbourhood) {
        return Math.max(2, 29 - Integer.numberOfLeadingZeros(neighbourhood));
    }

    public static int escapeBits(int value, int order) {
        return 2 * (31 - Integer.numberOfLeadingZeros(value + (1 << order))) - order + 1;
    }

    private static int codeEscape(BitCoder coder, int value, int order) {
        int shifted = value + (1 << order);
        int length = order;
        while (length < MAX_ESCAPE_BITS && coder.code(shifted >> (length + 1) != 0 ? 1 : 0, BitCoder.HALF) == 1) {
            length++;
        }
        return ((1 << length) | coder.codeBits(shifted, length)) - (1 << order);
    }

    /** Codes the last level's place in the scan, by its column and then its row. */
    public int codeLast(BitCoder coder, int mode, TransformType type, int last) {
        Scan scan = Scan.of(piece.box);
        int column = codeGroup(coder, mode, type, LAST_BINS, scan.xs[last]);
        int row = codeGroup(coder, mode, type, column, scan.ys[last]);
        int x = codeWithin(coder, column, scan.xs[last]);
        return scan.indexOf(x, codeWithin(coder, row, scan.ys[last]));
    }

    private static int codeWithin(BitCoder coder, int group, int value) {
        return GROUP_STARTS[group] + coder.codeBits(value - GROUP_STARTS[group], Math.max(0, group / 2 - 1));
    }

    /** Codes the column's group if {@code columnGroup} is {@link BlockContexts#LAST_BINS}, and else the row's. */
    private int codeGroup(BitCoder coder, int mode, TransformType type, int columnGroup, int value) {
        Block box = piece.box;
        int axis = columnGroup == LAST_BINS ? 0 : 1;
        int size = Math.min(3, (axis == 0 ? box.logWidth() : box.logHeight()) - Block.MIN_LOG);
        int plane = piece.canvas.earlier.size();
        int later = Math.min(1, plane);
        int activity = BlockCanvas.activity(piece.left) + BlockCanvas.activity(piece.above);
        int aspect = Math.max(-2, Math.min(2, box.logWidth() - box.logHeight())) + 2;
        int a = BlockContexts.LAST_SHAPE + ((later * 2 + axis) * Block.SHAPES + box.shape()) * LAST_BINS;
        int b = BlockContexts.LAST_ACTIVITY + ((axis * 4 + size) * 2 * ACTIVITIES + activity) * LAST_BINS;
        int c = BlockContexts.LAST_MODE + ((axis * Mode.BEARINGS + Mode.bearing(mode)) * 4 + size) * LAST_BINS;
        int d = BlockContexts.LAST_OTHER + (aspect * (LAST_BINS + 1) + columnGroup) * LAST_BINS;
        int e = BlockContexts.LAST_TYPE + ((axis * TransformType.FAMILIES + type.family()) * 4 + size) * LAST_BINS;
        int f = BlockContexts.LAST_UNDER
                + ((plane * ACTIVITIES + BlockCanvas.activity(piece.under)) * 4 + size) * LAST_BINS;
        int group = 0;
        while (GROUP_STARTS[group + 1] < 4 << size
                && model.code(
                                coder,
                                value >= GROUP_STARTS[group + 1] ? 1 : 0,
                                PieceSyntax.INERTIA + 1,
                                a + group,
                                b + group,
                                c + group,
                                d + group,
                                e + group,
                                f + group)
                        == 1) {
            group++;
        }
        return group;
    }
}
