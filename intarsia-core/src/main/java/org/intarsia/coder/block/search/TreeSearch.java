package org.intarsia.coder.block.search;

import java.util.Arrays;
import org.intarsia.coder.block.BlockContexts;
import org.intarsia.coder.block.PlaneCoder;
import org.intarsia.coder.block.SplitSyntax;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPieces;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.Split;
import org.intarsia.entropy.BitPricer;

/** Chooses how a 64x64 block divides, by estimated cost. Every trial is painted, so that later blocks predict from it. */
final class TreeSearch {
    /**
     * A subtree.
     *
     * @param modes for a leaf, the mode of each piece
     * @param levels how many levels the leaves have in all
     */
    record Node(Split split, Node[] parts, int[] modes, int levels, double cost) {
        static final Node IMPOSSIBLE =
                new Node(Split.NONE, new Node[0], new int[0], Integer.MAX_VALUE / 8, Costs.INFINITE);
    }

    /** No split can repay a block that costs less than this. */
    private static final float NEGLIGIBLE = 36;

    /** Nor is a small block split that has no residual and costs less than this for each pixel. */
    private static final float QUIET = 1;

    /** Halves of a large block are tried only if the whole costs less than this share of its quarters, plus twice the slack. */
    private static final float HOPELESS = 0.98f;

    /** A block with more levels than this tries its quarters first; a quieter one only if halves helped. */
    private static final int BUSY_LEVELS = 8;

    private static final int SMALL_LOG_AREA = 8;
    private static final int LEAST_QUARTERED_LOG_AREA = 6;
    private static final int CELLS = Block.MAX_AREA / 16;

    private final PlaneCoder plane;
    private final BlockCanvas canvas;
    private final PieceSearch pieceSearch;
    private final BlockProfile effort;

    /** A search with slack gives up on cheap blocks later, and a brisk one sooner. */
    private final float haste;

    private final BitPricer pricer = new BitPricer();
    private final BlockCanvas.Snapshot[] snapshots = new BlockCanvas.Snapshot[BlockContexts.AREAS];

    /** The mode found for each shape and place in the current root, since many trees share a block. */
    private final byte[] knownModes = new byte[Block.SHAPES * CELLS];

    TreeSearch(PlaneCoder plane, PieceSearch pieceSearch, BlockProfile effort) {
        this.plane = plane;
        this.canvas = plane.canvas;
        this.pieceSearch = pieceSearch;
        this.effort = effort;
        this.haste = effort.slack() > 0 ? 0.5f : effort.brisk() ? 2 : 1;
        Arrays.setAll(snapshots, area -> canvas.new Snapshot());
    }

    Node search(Block root) {
        Arrays.fill(knownModes, (byte) Mode.NONE);
        Node tree = search(root, SplitSyntax.ROOT, effort.halvings(), Mode.NONE);
        canvas.unmark(root);
        return tree;
    }

    private Node search(Block block, int history, int halvings, int suggestion) {
        boolean forced = !plane.pieces.find(block);
        boolean cut = !plane.pieces.isWhole();
        Node whole = forced ? Node.IMPOSSIBLE : leaf(block, history, suggestion);
        boolean quarters = SplitSyntax.offers(block, history, Split.QUARTERS);
        boolean halves = halvings > 0 || (!quarters && (forced || !SplitSyntax.isHalf(history)));
        halves &= !(effort.brisk() && quarters && block.logArea() == LEAST_QUARTERED_LOG_AREA);
        if (whole.cost() < haste * NEGLIGIBLE
                || block.logArea() == 4
                || (!quarters && !halves)
                || (whole.levels() == 0
                        && whole.cost() < haste * (NEGLIGIBLE + QUIET * (1 << block.logArea()))
                        && block.logArea() <= SMALL_LOG_AREA)) {
            return whole;
        }
        Trials trials = new Trials(block, history, cut, forced, whole);
        int mode = whole.modes().length > 0 ? whole.modes()[0] : suggestion;
        boolean quartersFirst = quarters && (!halves || whole.levels() > BUSY_LEVELS);
        if (quartersFirst) {
            Node quartered = trials.split(Split.QUARTERS, effort.halvings(), mode, 0);
            halves &= whole.cost() < (HOPELESS + 2 * effort.slack()) * quartered.cost()
                    || block.logArea() <= SMALL_LOG_AREA;
            halves &= !(effort.brisk() && trials.lostEarly);
        }
        if (halves) {
            double slack = effort.slack();
            Node stacked = trials.split(Split.TOP_BOTTOM, 0, mode, slack);
            Node abreast = trials.split(Split.LEFT_RIGHT, 0, mode, slack);
            boolean stackedLeads = stacked.cost() <= abreast.cost();
            if (quarters && !quartersFirst && Math.min(stacked.cost(), abreast.cost()) < (1 + slack) * whole.cost()) {
                trials.split(Split.QUARTERS, effort.halvings(), mode, 0);
            }
            for (int turn = 0; halvings > 1 && turn < 2; turn++) {
                Node plain = stackedLeads == (turn == 0) ? stacked : abreast;
                if (plain.split() != Split.NONE
                        && plain.cost() < trials.best.cost() * (1 + (turn == 0 ? slack : slack / 2))) {
                    trials.split(plain.split(), halvings - 1, mode, 0);
                }
            }
        }
        return trials.finish();
    }

    private Node leaf(Block block, int history, int suggestion) {
        BlockPieces pieces = plane.pieces;
        int[] modes = new int[pieces.count()];
        int key = block.shape() * CELLS + ((block.y() & 63) >> 2) * 16 + ((block.x() & 63) >> 2);
        double cost = modes.length == 0 ? 0 : splitBits(block, history, !pieces.isWhole(), false, Split.NONE);
        int levels = 0;
        for (int index = 0; index < modes.length; index++) {
            plane.piece.moveTo(block, pieces, index);
            cost += pieceSearch.estimate(
                    plane.predictor.prepare(), modes.length == 1 ? knownModes[key] : Mode.NONE, suggestion);
            modes[index] = pieceSearch.best.mode;
            levels += pieceSearch.best.magnitude();
            knownModes[key] = (byte) modes[index];
        }
        canvas.mark(block, pieceSearch.best);
        return new Node(Split.NONE, Node.IMPOSSIBLE.parts(), modes, levels, cost);
    }

    private double splitBits(Block block, int history, boolean cut, boolean forced, Split split) {
        pricer.reset();
        plane.splitSyntax.code(pricer, block, history, cut, forced, split);
        return pricer.bits();
    }

    /** The alternatives for one block. The canvas holds the last one tried; the best is set aside when need be. */
    private final class Trials {
        private final Block block;
        private final int history;
        private final boolean cut;
        private final boolean forced;
        private final BlockCanvas.Snapshot snapshot;
        private Node best;
        private boolean bestIsPainted = true;

        /** Whether a split was given up before its last part. */
        private boolean lostEarly;

        Trials(Block block, int history, boolean cut, boolean forced, Node whole) {
            this.block = block;
            this.history = history;
            this.cut = cut;
            this.forced = forced;
            this.best = whole;
            this.snapshot = snapshots[block.logArea() - 4];
        }

        /** Tries a split, and gives it up once it costs more than the best by the slack. */
        Node split(Split split, int halvings, int suggestion, double slack) {
            if (!block.allows(split)) {
                return Node.IMPOSSIBLE;
            }
            if (bestIsPainted) {
                snapshot.save(block);
                bestIsPainted = false;
            }
            canvas.unmark(block);
            Node[] parts = new Node[split.parts()];
            double cost = splitBits(block, history, cut, forced, split);
            int levels = 0;
            for (int index = 0; index < parts.length; index++) {
                Split previous = index == 0 ? Split.NONE : parts[index - 1].split();
                parts[index] = search(
                        block.part(split, index), SplitSyntax.history(split, index, previous), halvings, suggestion);
                cost += parts[index].cost();
                levels += parts[index].levels();
                if (cost > best.cost() * (1 + slack)) {
                    lostEarly = index < parts.length - 1;
                    return Node.IMPOSSIBLE;
                }
            }
            Node node = new Node(split, parts, Node.IMPOSSIBLE.modes(), levels, cost);
            if (cost < best.cost()) {
                best = node;
                bestIsPainted = true;
            }
            return node;
        }

        Node finish() {
            if (!bestIsPainted) {
                snapshot.restore(block);
            }
            return best;
        }
    }
}
