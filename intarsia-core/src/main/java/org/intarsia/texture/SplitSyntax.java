package org.intarsia.texture;

import static org.intarsia.texture.Contexts.SPLIT_BINS;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.LogitModel;

/** Codes how a block divides: whether at all, whether in quarters, and else which way. */
final class SplitSyntax {
    /** The history of a block with no parent. */
    static final int ROOT = 0;

    private final LogitModel model;
    private final Canvas canvas;

    SplitSyntax(LogitModel model, Canvas canvas) {
        this.model = model;
        this.canvas = canvas;
    }

    /** What a part knows of its place in the tree: how its parent split, and how the part before it did. */
    static int history(Split parent, int index, Split previous) {
        return (parent == Split.QUARTERS ? 4 : 8 + 4 * parent.across)
                + (index == 0 ? 0 : previous == Split.NONE ? 1 : previous == parent ? 2 : 3);
    }

    /** With {@code forced}, the block may not stay whole. */
    Split code(BitCoder coder, Block block, int history, boolean cut, boolean forced, Split split) {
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
        int activity = (Canvas.activity(left) + Canvas.activity(above) + 1) / 2;

        int a = Contexts.SPLIT_SHAPE + ((plane * Block.SHAPES + block.shape()) * 2 + (cut ? 1 : 0)) * SPLIT_BINS;
        int b = Contexts.SPLIT_SIDES + (later * 36 + finer(block, above, left)) * SPLIT_BINS;
        int c = Contexts.SPLIT_ACTIVITY + ((later * Contexts.AREAS + area) * Canvas.ACTIVITIES + activity) * SPLIT_BINS;
        int d = Contexts.SPLIT_UNDER
                + (plane * 36 + (plane == 0 ? finer(block, left, above) : finer(block, under, under))) * SPLIT_BINS;
        int e = Contexts.SPLIT_HISTORY + (area * 16 + history) * SPLIT_BINS;
        int f = Contexts.SPLIT_MODES
                + (Mode.bearing(Canvas.mode(left)) * Mode.BEARINGS + Mode.bearing(Canvas.mode(above))) * SPLIT_BINS;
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

    static boolean isHalf(int history) {
        return history >= 8;
    }

    /** Quarters are not offered to a half. */
    static boolean offers(Block block, int history, Split split) {
        return block.allows(split) && (split != Split.QUARTERS || !isHalf(history));
    }

    /** How much narrower one cell's block is than this one, and how much lower another's. */
    private static int finer(Block block, int widthCell, int heightCell) {
        int narrower =
                widthCell == 0 ? 5 : Math.max(-1, Math.min(3, block.logWidth() - Canvas.logWidth(widthCell))) + 1;
        int lower =
                heightCell == 0 ? 5 : Math.max(-1, Math.min(3, block.logHeight() - Canvas.logHeight(heightCell))) + 1;
        return narrower * 6 + lower;
    }
}
