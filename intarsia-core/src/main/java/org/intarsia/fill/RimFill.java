package org.intarsia.fill;

import java.util.function.BiFunction;
import org.intarsia.picture.Area;
import org.intarsia.tile.Workers;

/**
 * Applies a costly local estimator near the rims of the holes, a square at a time and on any number of threads. Far
 * from the rim nothing can be known of the detail, so the estimate fades into a harmonic surface.
 */
final class RimFill {
    private static final float FADE_FROM = 12;
    private static final float FADE_TO = 28;
    private static final int SQUARE = 256;

    /** A square also fills this far into its neighbours, so that both see nearly the same hole. */
    private static final int OVERLAP = 8;

    /** How far around a hole an estimator looks. */
    static final int CONTEXT = 40;

    private final FillCanvas canvas;
    private final NearestKnown nearest;
    private final float[][] filled;

    private RimFill(FillCanvas canvas, NearestKnown nearest) {
        this.canvas = canvas;
        this.nearest = nearest;
        boolean deep = false;
        for (int i = 0; i < canvas.pixels() && !deep; i++) {
            deep = canvas.wanted()[i] && nearest.distance(i) > FADE_FROM;
        }
        filled = deep ? Estimator.harmonic(canvas) : canvas.copyOfPlanes();
    }

    static float[][] fill(
            FillCanvas canvas,
            NearestKnown nearest,
            BiFunction<FillCanvas, NearestKnown, float[][]> local,
            Workers workers) {
        RimFill fill = new RimFill(canvas, nearest);
        int columns = (canvas.width() - 1) / SQUARE + 1;
        int rows = (canvas.height() - 1) / SQUARE + 1;
        workers.forEach(columns * rows, index -> {
            Area square = new Area(index % columns * SQUARE, index / columns * SQUARE, SQUARE, SQUARE);
            fill.fillSquare(square.intersect(canvas.area()), local);
        });
        return fill.filled;
    }

    private void fillSquare(Area square, BiFunction<FillCanvas, NearestKnown, float[][]> local) {
        Area seen = square.grown(CONTEXT).intersect(canvas.area());
        FillCanvas part = canvas.crop(seen);
        if (!keepRims(part, seen, square.grown(OVERLAP))) {
            return;
        }
        float[][] detail = local.apply(part, new NearestKnown(part.width(), part.known()));
        for (int y = square.y(); y < square.bottom(); y++) {
            for (int x = square.x(); x < square.right(); x++) {
                int pixel = y * canvas.width() + x;
                int at = (y - seen.y()) * seen.width() + x - seen.x();
                if (part.wanted()[at]) {
                    float share = Math.min(1, (FADE_TO - nearest.distance(pixel)) / (FADE_TO - FADE_FROM));
                    for (int c = 0; c < filled.length; c++) {
                        filled[c][pixel] += share * (detail[c][at] - filled[c][pixel]);
                    }
                }
            }
        }
    }

    /** Leaves wanted only what lies near a rim and inside an area, and tells whether anything does. */
    private boolean keepRims(FillCanvas part, Area seen, Area inside) {
        boolean any = false;
        for (int at = 0; at < part.pixels(); at++) {
            if (part.wanted()[at]) {
                int x = seen.x() + at % seen.width();
                int y = seen.y() + at / seen.width();
                part.wanted()[at] = inside.contains(x, y) && nearest.distance(y * canvas.width() + x) < FADE_TO;
                any |= part.wanted()[at];
            }
        }
        return any;
    }
}
