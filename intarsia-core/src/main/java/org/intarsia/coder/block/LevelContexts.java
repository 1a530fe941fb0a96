package org.intarsia.coder.block;

import static org.intarsia.coder.block.BlockContexts.DIAGONALS;
import static org.intarsia.coder.block.BlockContexts.LEVEL_BINS;

import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.Scan;
import org.intarsia.coder.block.plane.TransformType;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.LogitModel;

/**
 * The six contexts of a level. Levels are coded from the last to the first, so five neighbours at higher frequencies
 * are known. They lie on the two diagonals before, which a history of three diagonals holds by column.
 */
public final class LevelContexts {
    public static final int HISTORY_SIZE = 3 * (Scan.MAX_SIDE + 2);

    /** The largest magnitude that a history keeps. */
    static final int MAX_KEPT = 127;

    private static final int INERTIA = 8;
    private static final byte[] DIAGONAL_CLASS = classes(64, 1, 2, 3, 5, 7, 10, 14, 20, 30);
    private static final byte[] NEAR_CLASS = classes(
            128, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 23, 26, 30, 35, 41, 48, 58, 72, 92, 120);
    private static final byte[] TREND_CLASS = classes(256, 1, 2, 4, 6, 9, 12, 16, 21, 27, 35, 46, 62, 86, 125, 200);

    private final LogitModel model;
    private final BlockPiece piece;
    private final int later;

    /** The length of a diagonal in the history. */
    private int stride;

    private int impulses;
    private int placeBase;
    private int axesBase;
    private int sidesBase;

    private int diagonalClass;
    private int here;
    private int before;
    private int twoBefore;
    private int axesAtPlace;

    private int near;
    private int place;
    private int trend;
    private int axes;
    private int span;
    private int sides;

    /** The neighbours' weighted sum: about seven times their mean. */
    public int neighbourhood;

    LevelContexts(LogitModel model, BlockPiece piece) {
        this.model = model;
        this.piece = piece;
        this.later = Math.min(1, piece.canvas.earlier.size());
    }

    /** A table of the number of thresholds that each value reaches. */
    private static byte[] classes(int size, int... thresholds) {
        byte[] table = new byte[size];
        for (int value = 0, reached = 0; value < size; value++) {
            reached += reached < thresholds.length && value == thresholds[reached] ? 1 : 0;
            table[value] = (byte) reached;
        }
        return table;
    }

    public static int diagonalClass(int diagonal) {
        return DIAGONAL_CLASS[diagonal];
    }

    /** A running mean of the magnitudes, in 256ths. */
    public static int updateTrend(int trend, int magnitude) {
        return trend + (((Math.min(magnitude, 15) << 8) - trend) >> 4);
    }

    /** Starts a block, and returns how much of a history it uses. */
    public int begin(int mode, TransformType type) {
        int family = type.family();
        int activity = (BlockCanvas.activity(piece.left) + BlockCanvas.activity(piece.above) + 1) / 2;
        stride = Scan.of(piece.box).width + 2;
        impulses = family >= 2 ? 1 : 0;
        placeBase = (later * BlockContexts.AREAS + piece.box.logArea() - 4) * DIAGONALS;
        axesBase = (family >= 2 ? Mode.BEARINGS + family - 2 : Mode.bearing(mode)) * 4;
        sidesBase = ((family * 2 + later) * BlockCanvas.ACTIVITIES + activity) * 4;
        return 3 * stride;
    }

    public void moveTo(int x, int y) {
        int diagonal = x + y;
        int ring = diagonal % 3;
        diagonalClass = DIAGONAL_CLASS[diagonal];
        here = ring * stride + x;
        before = (ring == 2 ? 0 : ring + 1) * stride + x;
        twoBefore = (ring == 0 ? 2 : ring - 1) * stride + x;
        int edge = x == 0 ? 0 : y == 0 ? 1 : x < y ? 2 : 3;
        axesAtPlace = (axesBase + edge) * 9;
        place = BlockContexts.LEVEL_PLACE + (placeBase + diagonalClass) * LEVEL_BINS;
        sides = BlockContexts.LEVEL_SIDES + (sidesBase + (diagonalClass + 2) / 3) * LEVEL_BINS;
    }

    /** Selects the contexts on one path; {@code isLast} marks the level that is known not to be zero. */
    public void select(byte[] history, int state, int runningMean, int lastDiagonalClass, boolean isLast) {
        int below = history[before];
        int right = history[before + 1];
        int farBelow = history[twoBefore];
        int corner = history[twoBefore + 1];
        int farRight = history[twoBefore + 2];
        neighbourhood = 2 * (below + right) + farBelow + corner + farRight;
        int occupied = (-below >>> 31) + (-right >>> 31) + (-farBelow >>> 31) + (-corner >>> 31) + (-farRight >>> 31);
        int stateClass = isLast ? 3 : state == 0 ? 0 : 1 + (state & 1);
        near = BlockContexts.LEVEL_NEAR
                + ((stateClass * 2 + impulses) * BlockContexts.NEAR_SUMS + NEAR_CLASS[Math.min(127, neighbourhood)])
                        * LEVEL_BINS;
        trend = BlockContexts.LEVEL_TREND
                + (((state & 1) * BlockContexts.TRENDS + TREND_CLASS[Math.min(255, runningMean >> 3)]) * 6 + occupied)
                        * LEVEL_BINS;
        axes = BlockContexts.LEVEL_AXES
                + (axesAtPlace
                                + Math.min(2, (2 * below + farBelow + 1) >> 1) * 3
                                + Math.min(2, (2 * right + farRight + 1) >> 1))
                        * LEVEL_BINS;
        span = BlockContexts.LEVEL_SPAN
                + ((impulses * DIAGONALS + lastDiagonalClass) * DIAGONALS + diagonalClass) * LEVEL_BINS;
    }

    public void remember(byte[] history, int magnitude) {
        history[here] = (byte) Math.min(MAX_KEPT, magnitude);
    }

    /** The log odds that the magnitude exceeds {@code floor}, given that it reaches it. */
    public int logOddsAbove(int floor) {
        int bin = Math.min(floor, LEVEL_BINS - 1);
        return model.logOdds(near + bin, place + bin, trend + bin, axes + bin, span + bin, sides + bin);
    }

    boolean codeAbove(BitCoder coder, int floor, boolean above) {
        int bin = Math.min(floor, LEVEL_BINS - 1);
        return model.code(
                        coder,
                        above ? 1 : 0,
                        INERTIA,
                        near + bin,
                        place + bin,
                        trend + bin,
                        axes + bin,
                        span + bin,
                        sides + bin)
                == 1;
    }
}
