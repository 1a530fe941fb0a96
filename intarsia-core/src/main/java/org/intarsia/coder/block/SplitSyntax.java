package org.intarsia.coder.block;

import static org.intarsia.coder.block.BlockContexts.SPLIT_BINS;

import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.Split;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.LogitModel;

/** Codes how a block divides: whether at all, whether in quarters, and else which way. */
public final class SplitSyntax {
    /** The history of a block with no parent. */
    public static final int ROOT = 0;

    private final LogitModel model;
    private final BlockCanvas canvas;

    SplitSyntax(LogitModel model, BlockCanvas canvas) {
        this.model = model;
        this.canvas = canvas;
    }

    /** What a part knows of its place in the tree: how its parent split, and how the part before it did. */
    public static int history(Split parent, int index, Split previous) {
        return (parent == Split.QUARTERS ? 4 : 8 + 4 * parent.across)
                + (index == 0 ? 0 : previous == Split.NONE ? 1 : previous == parent ? 2 : 3);
    }

    /** With {@code forced}, the block may not stay whole. */
    public Split code(BitCoder coder, Block block, int history, boolean cut, boolean forced, Split split) {
        boolean wide = block.allows(Split.LEFT_RIGHT);
        boolean tall = block.allows(Split.TOP_BOTTOM);
        if (!wide && !tall) {
            return Split.NONE;
        }
        int plane = canvas.earlier.size();
        int later = Math.min(1, plane);
        int area = block.logArea() - 4;
        int middleX = block.x() + block.visibleWidth() / 2;
        int middleY = block.y() + block.visibleHeight() / 2;
        int left = canvas.cell(block.x() - 1, middleY);
        int above = canvas.cell(middleX, block.y() - 1);
        int under = plane == 0 ? 0 : canvas.earlier.get(plane - 1).cell(middleX, middleY);
        int activity = (BlockCanvas.activity(left) + BlockCanvas.activity(above) + 1) / 2;

        int a = BlockContexts.SPLIT_SHAPE + ((plane * Block.SHAPES + block.shape()) * 2 + (cut ? 1 : 0)) * SPLIT_BINS;
        int b = BlockContexts.SPLIT_SIDES + (later * 36 + finer(block, above, left)) * SPLIT_BINS;
        int c = BlockContexts.SPLIT_ACTIVITY
                + ((later * BlockContexts.AREAS + area) * BlockCanvas.ACTIVITIES + activity) * SPLIT_BINS;
        int d = BlockContexts.SPLIT_UNDER
                + (plane * 36 + (plane == 0 ? finer(block, left, above) : finer(block, under, under))) * SPLIT_BINS;
        int e = BlockContexts.SPLIT_HISTORY + (area * 16 + history) * SPLIT_BINS;
        int f = BlockContexts.SPLIT_MODES
                + (Mode.bearing(BlockCanvas.mode(left)) * Mode.BEARINGS + Mode.bearing(BlockCanvas.mode(above)))
                        * SPLIT_BINS;
        int inertia = PieceSyntax.INERTIA;
        if (!forced && model.code(coder, split != Split.NONE ? 1 : 0, inertia, a, b, c, d, e, f) == 0) {
            return Split.NONE;
        }
        if (offers(block, history, Split.QUARTERS)
                && model.code(coder, split == Split.QUARTERS ? 1 : 0, inertia, a + 1, b + 1, c + 1, d + 1, e + 1, f + 1)
                        == 1) {
            return Split.QUARTERS;
        }
        if (wide && tall) {
            wide = model.code(
                            coder, split == Split.LEFT_RIGHT ? 1 : 0, inertia, a + 2, b + 2, c + 2, d + 2, e + 2, f + 2)
                    == 1;
        }
        return wide ? Split.LEFT_RIGHT : Split.TOP_BOTTOM;
    }

    public static boolean isHalf(int history) {
        return history >= 8;
    }

    /** Quarters are not offered to a half. */
    public static boolean offers(Block block, int history, Split split) {
        return block.allows(split) && (split != Split.QUARTERS || !isHalf(history));
    }

    /** How much narrower one cell's block is than this one, and how much lower another's. */
    private static int finer(Block block, int widthCell, int heightCell) {
        int narrower =
                widthCell == 0 ? 5 : Math.max(-1, Math.min(3, block.logWidth() - BlockCanvas.logWidth(widthCell))) + 1;
        int lower = heightCell == 0
                ? 5
                : Math.max(-1, Math.min(3, block.logHeight() - BlockCanvas.logHeight(heightCell))) + 1;
        return narrower * 6 + lower;
    }
}
