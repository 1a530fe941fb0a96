package org.intarsia.coder.block.search;

import java.util.List;
import org.intarsia.coder.block.PlaneCoder;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.TransformType;
import org.intarsia.coder.block.search.look.ErrorPrices;
import org.intarsia.entropy.BitPricer;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest mode, transform and levels of the piece at hand: roughly for the tree search, then in earnest. */
final class PieceSearch {
    private static final List<TransformType> TYPES = List.of(
            TransformType.RISING,
            TransformType.RISING_ACROSS,
            TransformType.RISING_DOWN,
            TransformType.ROWS,
            TransformType.COLUMNS,
            TransformType.IDENTITY,
            TransformType.FALLING_ACROSS,
            TransformType.FALLING_DOWN,
            TransformType.FALLING);

    /** The tree search drops a mode that is this many times as rough as the best. */
    private static final float MODE_MARGIN = 1.15f;

    /** A candidate whose estimate is this many bits behind is spared the trellis. */
    private static final float TRELLIS_MARGIN = 8;

    /** An error worth fewer bits than this cannot repay a residual. */
    private static final float MIN_CODED = 11;

    /** The best choice of the last search, with uniform levels after a rough one. */
    final PieceCode best = new PieceCode();

    final RateEstimator estimator = new RateEstimator();

    private final PlaneCoder plane;
    private final BlockPiece piece;
    private final BlockProfile effort;
    private final List<BoundaryMethod> boundaries;
    private final Residual residual;
    private final ModeShortlist shortlist;
    private final Trellis trellis;
    private final PieceCode trial = new PieceCode();
    private final BitPricer pricer = new BitPricer();
    private final Ranking modes = new Ranking();
    private final Ranking finalists = new Ranking();

    private boolean hasReferences;
    private boolean keepsLevels;
    private double bestCost;

    /** The mode under trial; its bits, those with the flag for a residual, and the cost of its error without one. */
    private int selected;

    private double modeBits;
    private double codedModeBits;
    private double uncodedCost;

    /** Cut pieces try each of the boundary methods; the tree search uses the first alone. */
    PieceSearch(
            PlaneCoder plane,
            float[] source,
            @Nullable ErrorPrices prices,
            BlockProfile effort,
            List<BoundaryMethod> boundaries) {
        this.plane = plane;
        this.piece = plane.piece;
        this.effort = effort;
        this.boundaries = boundaries;
        this.residual = new Residual(piece, source, prices, plane.reconstructor);
        this.shortlist = new ModeShortlist(plane, residual, source);
        this.trellis = new Trellis(plane.pieceSyntax.levels);
    }

    /** Estimates the piece's cost and paints the estimate. A mode that is known from an earlier visit is kept. */
    double estimate(boolean references, int knownMode, int suggestion) {
        begin(references, effort.treeModes(), true);
        if (knownMode != Mode.NONE && plane.pieceSyntax.offers(knownMode, references)) {
            shortlist.ranking.offer(knownMode, 0);
        } else {
            shortlist.rank(suggestion, effort.treeReach());
        }
        tryShortlist(1);
        if (effort.treeTypes() > 0 && best.count > 0) {
            tryTypes(best.mode, effort.treeTypes());
        }
        plane.reconstructor.paint(best, RateEstimator.STEP, shortlist.prediction(best.mode));
        return bestCost;
    }

    /** Leaves the final choice in {@link #best}. */
    void decide(boolean references, int suggestion) {
        begin(references, effort.finalModes(), false);
        shortlist.rank(suggestion, effort.finalReach());
        tryShortlist(boundaries.size());
        boolean listed = false;
        for (int rank = 0; rank < modes.size(); rank++) {
            listed |= modes.candidate(rank) == suggestion;
        }
        if (!listed && suggestion != Mode.NONE && plane.pieceSyntax.offers(suggestion, references)) {
            tryMode(suggestion, boundaries.size());
        }
        boolean promising = finalists.size() > 0 && finalists.cost(0) < bestCost + TRELLIS_MARGIN;
        for (int rank = 0; promising && rank < Math.min(modes.size(), effort.typedModes()); rank++) {
            tryTypes(modes.candidate(rank), effort.finalTypes());
        }
        for (int rank = 0; rank < finalists.size(); rank++) {
            if (finalists.cost(rank) > Math.min(bestCost, finalists.cost(0)) + TRELLIS_MARGIN + 0.01 * finalists.cost(0)
                    && rank > 0) {
                break;
            }
            int finalist = finalists.candidate(rank);
            selectMode(finalist >> 8);
            keep(price(TransformType.at((finalist >> 2) & 63), boundaries.get(finalist & 3), true));
        }
        estimator.learn(piece.box, best);
    }

    private void begin(boolean references, int length, boolean rough) {
        hasReferences = references;
        keepsLevels = rough;
        selected = Mode.NONE;
        bestCost = Costs.INFINITE;
        residual.begin();
        shortlist.begin(references, length);
        modes.clear(length + 1);
        finalists.clear(effort.trellises());
    }

    private void tryShortlist(int boundaryCount) {
        Ranking ranking = shortlist.ranking;
        for (int rank = 0;
                rank < ranking.size() && (!keepsLevels || ranking.cost(rank) <= MODE_MARGIN * ranking.cost(0));
                rank++) {
            tryMode(ranking.candidate(rank), boundaryCount);
        }
    }

    private void tryMode(int mode, int boundaryCount) {
        selectMode(mode);
        trial.count = 0;
        pricer.reset();
        plane.pieceSyntax.codeHasResidual(pricer, mode, false);
        double least = modeBits + pricer.bits() + uncodedCost;
        keep(least);
        if (uncodedCost > MIN_CODED) {
            for (int index = 0; index < (piece.isCut() ? boundaryCount : 1); index++) {
                BoundaryMethod boundary = boundaries.get(index);
                boolean adaptive = piece.isCut() && boundary == BoundaryMethod.SADCT;
                least = Math.min(
                        least, tryType(adaptive ? TransformType.SHAPE_ADAPTIVE : TransformType.COSINE, boundary));
            }
        }
        modes.offer(mode, least);
    }

    private void tryTypes(int mode, int count) {
        selectMode(mode);
        for (int index = 0; index < count && uncodedCost > MIN_CODED; index++) {
            if (TYPES.get(index).suits(piece)) {
                tryType(TYPES.get(index), boundaries.get(0));
            }
        }
    }

    private double tryType(TransformType type, BoundaryMethod boundary) {
        double cost = price(type, boundary, false);
        if (keepsLevels) {
            keep(cost);
        } else if (trial.count > 0) {
            finalists.offer((trial.mode << 8) | (type.index << 2) | boundaries.indexOf(boundary), cost);
        }
        return cost;
    }

    private void selectMode(int mode) {
        if (mode == selected) {
            return;
        }
        selected = mode;
        residual.subtract(shortlist.prediction(mode));
        trial.mode = mode;
        System.arraycopy(shortlist.gains, 0, trial.gains, 0, trial.gains.length);
        uncodedCost = residual.uncodedCost();
        pricer.reset();
        plane.pieceSyntax.codeMode(pricer, hasReferences, mode, trial.gains);
        modeBits = pricer.bits();
        plane.pieceSyntax.codeHasResidual(pricer, mode, true);
        codedModeBits = pricer.bits();
    }

    /** Quantises the selected mode's residual into the trial, and returns the whole cost. */
    private double price(TransformType type, BoundaryMethod boundary, boolean exactly) {
        trial.transform = type;
        residual.transform(type, boundary);
        double change = exactly
                ? trellis.quantise(piece.box, residual.spectrum, residual.prices, trial)
                : estimator.quantise(piece.box, residual.spectrum, residual.prices, trial);
        if (trial.count == 0) {
            return Costs.INFINITE;
        }
        pricer.reset();
        plane.pieceSyntax.codeTransform(pricer, trial.mode, type);
        return codedModeBits + pricer.bits() + change + residual.baseCost(trial, exactly ? 0 : RateEstimator.STEP);
    }

    private void keep(double cost) {
        if (cost < bestCost) {
            bestCost = cost;
            best.copyFrom(trial);
        }
    }
}
