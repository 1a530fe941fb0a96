package org.intarsia.coder.block.search;

import java.util.Arrays;
import org.intarsia.coder.block.PlaneCoder;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.predict.CrossFit;

/** Picks the few modes that are worth a full trial, by the roughness of what they leave. */
final class ModeShortlist {
    private static final float ROUGHNESS_PER_BIT = 1.3f;
    private static final float GAIN_DAMPING = 2;

    /** A direction is refined if it is at most this many times as rough as the best mode. */
    private static final float REFINE = 1.1f;

    final Ranking ranking = new Ranking();

    /** The gains that suit {@link Mode#CROSS_SCALED} here. */
    final int[] gains = new int[2];

    private final PlaneCoder plane;
    private final BlockPiece piece;
    private final Residual residual;
    private final SourceDirections directions;
    private final float[][] predictions = new float[Mode.COUNT][Block.MAX_AREA];
    private final boolean[] predicted = new boolean[Mode.COUNT];
    private final boolean[] ranked = new boolean[Mode.COUNT];
    private boolean hasReferences;
    private int bestDirection;
    private float bestDirectionCost;

    ModeShortlist(PlaneCoder plane, Residual residual, float[] source) {
        this.plane = plane;
        this.piece = plane.piece;
        this.residual = residual;
        this.directions = new SourceDirections(source, plane.canvas.width, plane.canvas.height);
    }

    /** Starts on a new piece. */
    void begin(boolean references, int length) {
        hasReferences = references;
        Arrays.fill(predicted, false);
        Arrays.fill(ranked, false);
        ranking.clear(length);
        bestDirection = Mode.NONE;
        bestDirectionCost = Costs.INFINITE;
    }

    float[] prediction(int mode) {
        if (!predicted[mode]) {
            if (mode == Mode.CROSS_SCALED) {
                fitGains();
            }
            plane.predictor.predict(mode, gains, predictions[mode]);
            predicted[mode] = true;
        }
        return predictions[mode];
    }

    /**
     * Ranks the likely modes. Reach 0 takes the suggestion and the source's own direction; 1 adds the neighbours'; 2
     * refines the best direction; 3 also sweeps all directions.
     */
    void rank(int suggestion, int reach) {
        consider(Mode.PLANAR);
        consider(Mode.SURFACE);
        consider(Mode.CROSS_FITTED);
        consider(Mode.CROSS_SCALED);
        consider(suggestion);
        directions.poll(piece.block);
        consider(directions.takeLeader());
        if (reach >= 1) {
            consider(BlockCanvas.mode(piece.left));
            consider(BlockCanvas.mode(piece.above));
            consider(piece.confidence > 1 ? piece.hint : Mode.NONE);
        }
        if (reach < 2) {
            return;
        }
        consider(Mode.MEAN);
        consider(BlockCanvas.mode(piece.under));
        consider(directions.takeLeader());
        for (int direction = 3; reach >= 3 && direction < Mode.DIRECTIONS; direction += 4) {
            consider(direction);
        }
        for (int step = 2; step >= 1 && bestDirectionCost < REFINE * ranking.cost(0); step--) {
            int centre = bestDirection;
            consider((centre + step) & 63);
            consider((centre - step) & 63);
        }
    }

    private void consider(int mode) {
        if (mode == Mode.NONE || ranked[mode] || !plane.pieceSyntax.offers(mode, hasReferences)) {
            return;
        }
        ranked[mode] = true;
        float cost = residual.roughness(prediction(mode)) + ROUGHNESS_PER_BIT * likelyBits(mode);
        ranking.offer(mode, cost);
        if (Mode.isDirection(mode) && cost < bestDirectionCost) {
            bestDirection = mode;
            bestDirectionCost = cost;
        }
    }

    private float likelyBits(int mode) {
        if (!Mode.isDirection(mode)) {
            return mode == Mode.CROSS_SCALED ? 7 : mode == Mode.MEAN ? 3 : 1.5f;
        }
        int nearest =
                Math.min(Math.abs(mode - BlockCanvas.mode(piece.left)), Math.abs(mode - BlockCanvas.mode(piece.above)));
        nearest = Math.min(nearest, Math.abs(mode - piece.hint) + 1);
        boolean axis = mode == Mode.HORIZONTAL || mode == Mode.VERTICAL;
        return nearest == 0 ? 3 : axis ? 4 : nearest <= 2 ? 5 : 7;
    }

    private void fitGains() {
        Block block = piece.block;
        Block box = piece.box;
        boolean both = plane.canvas.earlier.size() > 1;
        float[] first = plane.predictor.detail(0);
        float[] second = plane.predictor.detail(both ? 1 : 0);
        residual.subtract(prediction(Mode.PLANAR));
        CrossFit fit = new CrossFit();
        for (int y = 0; y < box.visibleHeight(); y += box.logArea() > 6 && !piece.isCut() ? 3 : 1) {
            int from = ((box.y() - block.y() + y) << block.logWidth()) + box.x() - block.x();
            for (int x = 0, i = y << box.logWidth(); x < box.visibleWidth(); x++, i++) {
                if (!piece.isCut() || piece.shape[i]) {
                    fit.add(first[from + x], both ? second[from + x] : 0, residual.at(i));
                }
            }
        }
        fit.solve(GAIN_DAMPING);
        gains[0] = quantise(fit.gainA);
        gains[1] = quantise(fit.gainB);
    }

    private static int quantise(float gain) {
        return Math.max(-PieceCode.MAX_GAIN, Math.min(PieceCode.MAX_GAIN, Math.round(gain / PieceCode.GAIN_STEP)));
    }
}
