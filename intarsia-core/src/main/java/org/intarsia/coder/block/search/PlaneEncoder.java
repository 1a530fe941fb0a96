package org.intarsia.coder.block.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.intarsia.coder.block.PlaneCoder;
import org.intarsia.coder.block.SplitSyntax;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.Split;
import org.intarsia.coder.block.search.look.ErrorPrices;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;
import org.jspecify.annotations.Nullable;

/** Writes one plane: for each 64x64 block it chooses a tree, then settles each piece as the walk reaches it. */
final class PlaneEncoder implements PlaneCoder.Decisions {
    private final PlaneCoder plane;
    private final PieceSearch pieceSearch;
    private final TreeSearch treeSearch;
    private final Deque<TreeSearch.Node> pending = new ArrayDeque<>();
    private int[] modes = {};
    private int nextPiece;

    PlaneEncoder(
            PlaneCoder plane,
            float[] source,
            @Nullable ErrorPrices prices,
            BlockProfile effort,
            List<BoundaryMethod> boundaries) {
        this.plane = plane;
        this.pieceSearch = new PieceSearch(plane, source, prices, effort, boundaries);
        this.treeSearch = new TreeSearch(plane, pieceSearch, effort);
    }

    void encode(BitCoder coder) {
        BlockCanvas canvas = plane.canvas;
        for (int y = 0; y < canvas.height; y += Block.MAX_SIDE) {
            for (int x = 0; x < canvas.width; x += Block.MAX_SIDE) {
                Interruption.check();
                Block root = Block.root(x, y, canvas.width, canvas.height);
                pending.push(treeSearch.search(root));
                plane.codeTree(coder, root, SplitSyntax.ROOT, this);
                pieceSearch.estimator.refresh();
            }
        }
    }

    @Override
    public Split split(Block block) {
        TreeSearch.Node node = pending.pop();
        for (int index = node.parts().length - 1; index >= 0; index--) {
            pending.push(node.parts()[index]);
        }
        modes = node.modes();
        nextPiece = 0;
        return node.split();
    }

    @Override
    public void choose(boolean hasReferences, PieceCode choice) {
        pieceSearch.decide(hasReferences, modes[nextPiece++]);
        choice.copyFrom(pieceSearch.best);
    }
}
