package org.intarsia.contour.context;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.Features;
import org.intarsia.model.Scale;
import org.intarsia.picture.Interruption;

/**
 * Finds, in raster order, the first corner of each contour that touches no earlier one. Quiet areas pass at one decision
 * for a stretch of 64 corners.
 */
final class IslandScan {
    private static final int STRETCH = Long.SIZE;
    private static final int HOLDS_ISLAND = 0;
    private static final int ANOTHER_FOLLOWS = 1;

    private static final Scale COUNT = Scale.from(1, 2, 3, 5, 9, 17, 40, 100);
    private static final Scale CORNERS = Scale.from(1, 3, 8, 20, 40);
    private static final Scale LOG_SIZE = Scale.between(0, 17);
    private static final Scale GAP = Scale.from(1, 2, 4, 8, 16, 40, 100);
    private static final Scale CANDIDATES = Scale.from(3, 4, 5, 6, 8, 10, 12, 15, 19, 24, 30, 38, 48, 58);
    private static final Scale DISTANCE = Scale.from(3, 4, 6, 10, DrawnCorners.FAR);

    private final BitCoder coder;
    private final ContextState drawing;
    private final DecisionPredictor stretches;
    private final DecisionPredictor corners;
    private final Features features = new Features();
    private final int width;
    private final int height;
    private final int stretchesInRow;

    /** For each column of stretches, the last row in which an island began. */
    private final int[] lastRows;

    private int x = 1;
    private int y = 1;
    private int found;
    private int lastX;
    private int lastY;
    private int stretchesAsked;

    IslandScan(BitCoder coder, ContextState drawing, DecisionPredictor stretches, DecisionPredictor corners) {
        this.coder = coder;
        this.drawing = drawing;
        this.stretches = stretches;
        this.corners = corners;
        this.width = drawing.known().width();
        this.height = drawing.known().height();
        this.stretchesInRow = width / STRETCH + 1;
        this.lastRows = new int[stretchesInRow + 2];
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    /** Moves to the start of the next island, if there is one. */
    boolean advance() {
        Cracks known = drawing.known();
        int wanted = coder.isDecoding() ? -1 : drawing.truth().firstBeyond(known, known.corner(x, y));
        describeStretch(0);
        if (!stretches.code(coder, ANOTHER_FOLLOWS, wanted >= 0)) {
            return false;
        }
        for (; y < height; y++, x = 1) {
            Interruption.check();
            for (; x < width; x += STRETCH - x % STRETCH) {
                long candidates = candidates();
                int offset = wanted - known.corner(x, y);
                if (candidates != 0 && holdsIsland(candidates, offset < stretchLength())) {
                    x += codeOffset(candidates, offset);
                    found++;
                    lastX = x;
                    lastY = y;
                    lastRows[x / STRETCH + 1] = y;
                    return true;
                }
            }
        }
        return false;
    }

    private int stretchLength() {
        return Math.min(STRETCH - x % STRETCH, width - x);
    }

    /** No stroke touches an island's first pixel. */
    private long candidates() {
        DrawnCorners drawn = drawing.corners();
        long taken = drawn.eastFrom(x, y)
                | drawn.eastFrom(x + 1, y)
                | drawn.eastFrom(x, y + 1)
                | drawn.eastFrom(x + 1, y + 1);
        return ~taken & -1L >>> (STRETCH - stretchLength());
    }

    private boolean holdsIsland(long candidates, boolean answer) {
        describeStretch(Long.bitCount(candidates));
        stretchesAsked++;
        return stretches.code(coder, HOLDS_ISLAND, answer);
    }

    private void describeStretch(int candidates) {
        DrawnCorners drawn = drawing.corners();
        long inStretch = -1L >>> (STRETCH - stretchLength());
        int above = Long.bitCount((drawn.eastFrom(x, y - 1) | drawn.eastFrom(x, y - 3)) & inStretch);
        int below = Long.bitCount((drawn.eastFrom(x, y + 2) | drawn.eastFrom(x, y + 4)) & inStretch);
        int column = x / STRETCH + 1;
        int nearRow = Math.max(lastRows[column - 1], lastRows[column + 1]);
        features.clear();
        features.with(CORNERS, above).with(CORNERS, below).both();
        features.with(CANDIDATES, candidates)
                .with(candidates == stretchLength())
                .fitted();
        features.with(GAP, lastRows[column] == 0 ? height : y - lastRows[column])
                .with(GAP, nearRow == 0 ? height : y - nearRow)
                .both();
        features.with(LOG_SIZE, Scale.octave((height - y) * stretchesInRow))
                .with(COUNT, found)
                .fitted();
        features.with(LOG_SIZE, Scale.octave(stretchesAsked / (found + 1)))
                .with(GAP, y - lastY)
                .fitted();
        features.with(COUNT, drawing.strokes().count() / Heading.COUNT - 1).fitted();
        stretches.see(features);
    }

    private int codeOffset(long candidates, int wanted) {
        DrawnCorners drawn = drawing.corners();
        long rest = candidates;
        for (; Long.bitCount(rest) > 1; rest &= rest - 1) {
            int offset = Long.numberOfTrailingZeros(rest);
            int at = x + offset;
            long ahead = (drawn.eastFrom(x, y - 2) | drawn.eastFrom(x, y + 3)) & rest;
            features.clear();
            features.with(CANDIDATES, Long.bitCount(rest))
                    .with(CORNERS, Long.bitCount(ahead))
                    .fitted();
            features.with(DISTANCE, drawn.distance(at, y, Heading.WEST) + 1)
                    .with(DISTANCE, drawn.distance(at, y, Heading.EAST))
                    .both();
            features.with(DISTANCE, drawn.distance(at, y, Heading.NORTH) + 1)
                    .with(DISTANCE, drawn.distance(at, y, Heading.SOUTH))
                    .both();
            features.with(GAP, Math.abs(at - lastX))
                    .with(at < lastX)
                    .with(GAP, y - lastY)
                    .fitted();
            features.adaptive(at);
            corners.see(features);
            if (corners.code(coder, HOLDS_ISLAND, offset == wanted)) {
                break;
            }
        }
        return Long.numberOfTrailingZeros(rest);
    }
}
