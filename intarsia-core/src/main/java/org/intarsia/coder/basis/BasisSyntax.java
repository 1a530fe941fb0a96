package org.intarsia.coder.basis;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import java.util.List;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.RegionPixels;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;

/** Writes or reads the insides of all regions, and paints them as it goes. */
public final class BasisSyntax {
    /** The encoder's side; a decoder's answers are ignored. */
    public interface Choices {
        /** The step of the region with this pixel, as an index. */
        int stepIndex(int pixel);

        PiecePlan plan(BasisPiece root, double step);
    }

    public static final int STEPS_PER_OCTAVE = 32;
    public static final double FINEST_STEP = 0.25;
    public static final int STEP_INDICES = 1 << 10;

    private static final int MEMORY = 255;
    private static final int[] EMPTY = new int[0];

    private final BitCoder coder;
    private final Dictionary dictionary;
    private final Layout layout;
    private final Regions regions;
    private final BasisCanvas surfaces;
    private final IntegerModel stepChanges = new IntegerModel(1);
    private final AdaptiveBits splits = new AdaptiveBits(BasisPiece.SIZE_CLASSES, MEMORY);
    private final IntegerModel means = new IntegerModel(2 * 2 * BasisPiece.SIZE_CLASSES);
    private final CoefficientModel[] rows;

    public BasisSyntax(BitCoder coder, Dictionary dictionary, Layout layout, Regions regions) {
        this.coder = coder;
        this.dictionary = dictionary;
        this.layout = layout;
        this.regions = regions;
        this.surfaces = new BasisCanvas(layout, regions);
        this.rows = new CoefficientModel[2 * dictionary.families()];
        Arrays.setAll(rows, unused -> new CoefficientModel());
    }

    public Planes code(Guide guide, Choices choices) {
        boolean[] holes = guide.holes();
        RegionPixels pixels = new RegionPixels(regions);
        int stepIndex = coder.codeUniform(choices.stepIndex(0), STEP_INDICES);
        for (int region = 0; region < regions.count(); region++) {
            int first = pixels.pixel(pixels.start(region));
            if (holes != null && holes[first]) {
                continue;
            }
            if (guide.regions() != null) {
                stepIndex += stepChanges.codeSigned(coder, 0, choices.stepIndex(first) - stepIndex);
                require(stepIndex >= 0 && stepIndex < STEP_INDICES, "a region's step is out of range");
            }
            double step = FINEST_STEP * StrictMath.pow(2, (double) stepIndex / STEPS_PER_OCTAVE);
            for (BasisPiece root : BasisPiece.roots(pixels.of(region), layout.width())) {
                code(root, choices.plan(root, step), step);
            }
        }
        return surfaces.toPlanes();
    }

    /** Both colour differences share their models. */
    public CoefficientModel model(int channel, int family) {
        return rows[2 * family + Math.min(channel, 1)];
    }

    public double splitBits(BasisPiece piece, boolean split) {
        return piece.canSplit() ? splits.cost(piece.sizeClass(), split ? 1 : 0) : 0;
    }

    private void code(BasisPiece piece, PiecePlan plan, double step) {
        Interruption.check();
        if (piece.canSplit() && splits.code(coder, piece.sizeClass(), plan.isSplit() ? 1 : 0) == 1) {
            List<BasisPiece> parts = piece.split();
            for (int part = 0; part < parts.size(); part++) {
                code(parts.get(part), coder.isDecoding() ? plan : plan.parts().get(part), step);
            }
            return;
        }
        Functions functions = dictionary.on(piece.shape());
        double[] predictions = surfaces.predict(piece);
        double meanStep = step / Math.sqrt(piece.pixels().length);
        double[] values = new double[piece.pixels().length];
        for (int c = 0; c < layout.channels(); c++) {
            int[][] levels = new int[dictionary.families()][];
            boolean flat = true;
            for (int family = 0; family < levels.length; family++) {
                int[] known = coder.isDecoding() ? EMPTY : plan.levels()[c][family];
                levels[family] = model(c, family).code(coder, known, piece.sizeClass());
                flat &= levels[family].length == 0;
            }
            int miss = coder.isDecoding() ? 0 : (int) Math.round((plan.means()[c] - predictions[c]) / meanStep);
            int context = 2 * (2 * piece.sizeClass() + Math.min(c, 1)) + (flat ? 0 : 1);
            Arrays.fill(values, predictions[c] + meanStep * means.codeSigned(coder, context, miss));
            functions.add(levels, step, values);
            surfaces.paint(piece, c, values);
        }
    }
}
