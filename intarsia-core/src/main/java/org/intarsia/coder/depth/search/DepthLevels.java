package org.intarsia.coder.depth.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** Finds the holes and the levels of a depth map, for any of the coders that take one. */
public final class DepthLevels {
    /**
     * Spacings of the levels to try, as shares of the widest that keeps the bound. Closer levels mean more contours, but
     * leave room to draw them smoothly through noise.
     */
    private static final double[] QUICK_SPACINGS = {1, 0.75, 0.5};

    private static final double[] THOROUGH_SPACINGS = {1, 0.88, 0.75, 0.62, 0.5, 0.35};

    /** Spacings are tried on bands of this many rows, one band in so many. */
    private static final int BAND_ROWS = 16;

    private static final int QUICK_SAMPLING = 8;
    private static final int THOROUGH_SAMPLING = 2;

    private static final int HOLE_ROWS = 64;

    /** Pixels, ready to be coded under a table. */
    public record Draft(Layout layout, LevelTable table, boolean[] holes, LevelIntervals intervals) {}

    private final Samples tile;
    private final int bound;
    private final int noData;
    private final ValueHistogram histogram;
    private final long[] crossings;

    /** Unless it is careful, it looks for holes in some of the rows only. */
    public DepthLevels(Samples tile, Settings settings, boolean careful) {
        this.tile = tile;
        bound = Math.min(
                tile.layout().maxValue(), settings.integer(Option.MAX_ERROR).orElse(0));
        noData = settings.integer(Option.NO_DATA).orElse(LevelTable.NO_HOLES);
        histogram =
                new ValueHistogram(tile, noData, careful ? 1 : 1 + tile.layout().height() / HOLE_ROWS);
        crossings = bound > 0 ? histogram.crossings() : new long[0];
    }

    public int bound() {
        return bound;
    }

    public LevelTable table(double spacing) {
        return new LevelTable(levelsAt(spacing), histogram.hole);
    }

    public Draft draft(double spacing) {
        return draft(tile.read(), table(spacing));
    }

    /** Goes from wide to close, and stops when the price rises. */
    public double bestSpacing(boolean thorough, ToDoubleFunction<Draft> price) {
        if (bound == 0) {
            return 1;
        }
        Planes sample = bands(thorough ? THOROUGH_SAMPLING : QUICK_SAMPLING);
        double best = 1;
        double leastPrice = Double.MAX_VALUE;
        int[] tried = {};
        for (double spacing : thorough ? THOROUGH_SPACINGS : QUICK_SPACINGS) {
            int[] levels = levelsAt(spacing);
            if (!Arrays.equals(levels, tried)) {
                tried = levels;
                double paid = price.applyAsDouble(draft(sample, new LevelTable(levels, histogram.hole)));
                if (paid >= leastPrice) {
                    break;
                }
                leastPrice = paid;
                best = spacing;
            }
        }
        return best;
    }

    private int[] levelsAt(double spacing) {
        return bound == 0
                ? histogram.values
                : LevelChooser.choose(histogram.values, crossings, bound, (int) (2 * bound * spacing), noData);
    }

    private Draft draft(Planes pixels, LevelTable table) {
        int[] samples = pixels.plane(0);
        boolean[] holes = new boolean[samples.length];
        for (int i = 0; i < samples.length; i++) {
            holes[i] = samples[i] == histogram.hole;
        }
        return new Draft(pixels.layout(), table, holes, new LevelIntervals(pixels, holes, table.values(), bound));
    }

    private Planes bands(int sampling) {
        Layout layout = tile.layout();
        int count = (layout.height() - 1) / (BAND_ROWS * sampling) + 1;
        int rows = Math.min(BAND_ROWS, layout.height());
        Planes sample = new Planes(layout.withSize(layout.width(), count * rows));
        int length = rows * layout.width();
        for (int band = 0; band < count; band++) {
            int top = (int) ((2L * band + 1) * (layout.height() - rows) / (2L * count));
            tile.readRun(top * layout.width(), 0, sample.plane(0), band * length, length);
        }
        return sample;
    }
}
