package org.intarsia.coder.depth.search;

import java.util.Arrays;
import org.intarsia.coder.depth.DepthPriors;
import org.intarsia.coder.depth.DepthProfile;
import org.intarsia.coder.depth.DepthSyntax;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** Codes a depth or disparity map of one channel, exactly or within {@link Option#MAX_ERROR}. */
public final class DepthEncoder {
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

    private final Planes tile;
    private final int bound;
    private final int noData;
    private final ValueHistogram histogram;
    private final long[] crossings;

    public DepthEncoder(Planes tile, Settings settings) {
        this.tile = tile;
        bound = Math.min(
                tile.layout().maxValue(), settings.integer(Option.MAX_ERROR).orElse(0));
        noData = settings.integer(Option.NO_DATA).orElse(LevelTable.NO_HOLES);
        histogram = new ValueHistogram(tile, noData);
        crossings = bound > 0 ? histogram.crossings() : new long[0];
    }

    /** Whether the tile looks like depth, from a look at a few of its rows. */
    public static boolean suits(Planes tile, Settings settings) {
        return DepthSyntax.allows(tile.layout()) && DepthDetector.looksLikeDepth(tile, settings.has(Option.NO_DATA));
    }

    public static CodedTile encode(Planes tile, Settings settings) {
        DepthProfile profile = DepthProfile.of(settings.effort());
        DepthEncoder encoder = new DepthEncoder(tile, settings);
        return encoder.encode(DepthPriors.load(profile), encoder.bound == 0 ? 1 : encoder.bestSpacing(profile));
    }

    /** Codes from any prior, and leaves in it what was learnt. Only the stored ones give a stream that decodes. */
    public CodedTile encode(DepthPriors prior, double spacing) {
        ArithmeticEncoder coder = new ArithmeticEncoder();
        coder.codeBits(prior.profile() == DepthProfile.THOROUGH ? 1 : 0, 1);
        LevelTable table = new LevelTable(levelsAt(spacing), histogram.hole).code(coder, tile.layout());
        Planes decoded = codePixels(coder, tile, prior, table);
        return new CodedTile(CoderId.DEPTH, coder.finish(), decoded);
    }

    private int[] levelsAt(double spacing) {
        return bound == 0
                ? histogram.values
                : LevelChooser.choose(histogram.values, crossings, bound, (int) (2 * bound * spacing), noData);
    }

    private Planes codePixels(BitCoder coder, Planes pixels, DepthPriors prior, LevelTable table) {
        int[] samples = pixels.plane(0);
        boolean[] holes = new boolean[samples.length];
        for (int i = 0; i < samples.length; i++) {
            holes[i] = samples[i] == histogram.hole;
        }
        LevelIntervals intervals = new LevelIntervals(pixels, holes, table.values(), bound);
        return DepthSyntax.codePixels(coder, pixels.layout(), prior, table, holes, intervals);
    }

    /** Goes from wide to close, and stops when the price rises. */
    private double bestSpacing(DepthProfile profile) {
        boolean thorough = profile == DepthProfile.THOROUGH;
        Planes sample = bands(thorough ? THOROUGH_SAMPLING : QUICK_SAMPLING);
        double best = 1;
        double leastBits = Double.MAX_VALUE;
        int[] tried = {};
        for (double spacing : thorough ? THOROUGH_SPACINGS : QUICK_SPACINGS) {
            int[] levels = levelsAt(spacing);
            if (!Arrays.equals(levels, tried)) {
                tried = levels;
                BitPricer pricer = new BitPricer();
                // The holes cost the same at any spacing, so their mask is left out.
                codePixels(
                        pricer,
                        sample,
                        DepthPriors.load(DepthProfile.QUICK),
                        new LevelTable(levels, LevelTable.NO_HOLES));
                if (pricer.bits() >= leastBits) {
                    break;
                }
                leastBits = pricer.bits();
                best = spacing;
            }
        }
        return best;
    }

    private Planes bands(int sampling) {
        Layout layout = tile.layout();
        int count = (layout.height() - 1) / (BAND_ROWS * sampling) + 1;
        int rows = Math.min(BAND_ROWS, layout.height());
        Planes sample = new Planes(layout.withSize(layout.width(), count * rows));
        int length = rows * layout.width();
        for (int band = 0; band < count; band++) {
            int top = (int) ((2L * band + 1) * (layout.height() - rows) / (2L * count));
            System.arraycopy(tile.plane(0), top * layout.width(), sample.plane(0), band * length, length);
        }
        return sample;
    }
}
