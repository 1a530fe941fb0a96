package org.intarsia.coder.partition.search;

import org.intarsia.contour.search.ContourPrices;
import org.intarsia.picture.Interruption;
import org.intarsia.segment.smoothing.EditablePartition;
import org.intarsia.segment.smoothing.MoveErrors;

/** Moves single pixels at the ends of contours, which routing leaves where they are. */
record JunctionMover(EditablePartition canvas, MoveErrors errors, double lambda, ContourPrices prices) {
    /** No single pixel's move saves more bits than this. */
    private static final double MOST_SAVED = 12;

    void move() {
        int[] ids = canvas.ids();
        int width = canvas.width();
        for (int y = 1; y < canvas.height(); y++) {
            Interruption.check();
            for (int x = 1, i = y * width + 1; x < width; x++, i++) {
                int id = ids[i];
                if (((id ^ ids[i - 1]) | (id ^ ids[i - width]) | (id ^ ids[i - width - 1])) == 0) {
                    continue;
                }
                int cracks = (ids[i] != ids[i - 1] ? 1 : 0)
                        + (ids[i] != ids[i - width] ? 1 : 0)
                        + (ids[i - 1] != ids[i - width - 1] ? 1 : 0)
                        + (ids[i - width] != ids[i - width - 1] ? 1 : 0);
                boolean atFrame = x == 1 || y == 1 || x == width - 1 || y == canvas.height() - 1;
                if (cracks > 2 || (cracks > 0 && atFrame)) {
                    moveRound(x, y);
                }
            }
        }
    }

    private void moveRound(int cornerX, int cornerY) {
        for (int y = cornerY - 1; y <= cornerY; y++) {
            for (int x = cornerX - 1; x <= cornerX; x++) {
                if (!tryMove(x, y, canvas.at(2 * cornerX - 1 - x, y))) {
                    tryMove(x, y, canvas.at(x, 2 * cornerY - 1 - y));
                }
            }
        }
    }

    private boolean tryMove(int x, int y, int to) {
        int from = canvas.at(x, y);
        if (from == to || !canvas.canMove(x, y, to)) {
            return false;
        }
        double bits = errors.ofMove(x, y, from, to) / lambda;
        if (bits >= MOST_SAVED || bits + prices.ofMove(canvas.ids(), x, y, to) >= 0) {
            return false;
        }
        canvas.ids()[y * canvas.width() + x] = to;
        return true;
    }
}
