package org.intarsia.segment.smoothing;

import org.intarsia.picture.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Ausbeck's boundary smoother, as he ran it (chapter 5). Every {@link MoveSet} goes to its neighbour if alpha times the
 * length saved is more than the squared error added, until none does.
 */
public final class RasterBreakSmoother {
    /** A sweep peels a layer, so this is far more than a picture needs. It ends a cycle among three regions. */
    private static final int MAX_SWEEPS = 500;

    /** A gain below this is round-off in the moments. */
    private static final double LEAST_GAIN = 1e-3;

    private static final int HEADINGS = 4;

    private final EditablePartition canvas;
    private final LiveFits fits;
    private final MoveErrors veto;
    private final double alpha;

    /** @param veto counts only where it forbids a move */
    public RasterBreakSmoother(EditablePartition canvas, LiveFits fits, MoveErrors veto, double alpha) {
        this.canvas = canvas;
        this.fits = fits;
        this.veto = veto;
        this.alpha = alpha;
    }

    /** Returns the number of moves made. */
    public int smooth() {
        int moves = 0;
        for (int sweep = 0, before = -1; sweep < MAX_SWEEPS && moves > before; sweep++) {
            before = moves;
            for (int y = 0; y < canvas.height(); y++) {
                Interruption.check();
                for (int x = 0; x < canvas.width(); x++) {
                    moves += smoothAt(x, y) ? 1 : 0;
                }
            }
        }
        return moves;
    }

    private boolean smoothAt(int x, int y) {
        int own = canvas.at(x, y);
        // Every move set starts where the contour turns round a pixel.
        if ((canvas.at(x - 1, y) == own && canvas.at(x + 1, y) == own)
                || (canvas.at(x, y - 1) == own && canvas.at(x, y + 1) == own)) {
            return false;
        }
        for (int heading = 0; heading < HEADINGS; heading++) {
            if (tryMove(MoveSet.bump(canvas, x, y, heading)) || tryMove(MoveSet.corner(canvas, x, y, heading))) {
                return true;
            }
        }
        return false;
    }

    private boolean tryMove(@Nullable MoveSet set) {
        if (set == null || alpha * set.saving() - fits.trial(set) < LEAST_GAIN) {
            return false;
        }
        for (int i = 0; i < set.length(); i++) {
            if (veto.ofMove(set.x(i), set.y(i), set.from(), set.to()) == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        for (int i = 0; i < set.length(); i++) {
            canvas.ids()[set.y(i) * canvas.width() + set.x(i)] = set.to();
        }
        fits.accept(set);
        return true;
    }
}
