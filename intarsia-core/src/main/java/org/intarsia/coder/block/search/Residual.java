package org.intarsia.coder.block.search;

import java.util.Arrays;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.Quantiser;
import org.intarsia.coder.block.plane.Reconstructor;
import org.intarsia.coder.block.plane.Scan;
import org.intarsia.coder.block.plane.TransformType;
import org.intarsia.coder.block.search.look.ErrorPrices;
import org.intarsia.linalg.Rows;
import org.jspecify.annotations.Nullable;

/** What a prediction leaves of the source in a piece's box: its energy, its roughness and its spectra. */
final class Residual {
    private static final int SAMPLED_AREA = 128;
    private static final int PURSUIT_ROUNDS = 8;
    private static final float PURSUIT_THRESHOLD = 1.5f;

    /** The weights fit the cosines best, and another transform can hide error from them. */
    private static final float OTHER_TRANSFORM_BITS = 0.8f;

    private static final float[] NOTHING = new float[Block.MAX_AREA];

    /** The last transform's coefficients, in units of their steps. */
    float[] spectrum = NOTHING;

    /** The bits that a unit of squared error in each of them is worth. */
    float[] prices = NOTHING;

    private final BlockPiece piece;
    private final float[] source;
    private final Reconstructor reconstructor;
    private final Padding padding = new Padding();
    private final float[] samples = new float[Block.MAX_AREA];
    private final float[] padded = new float[Block.MAX_AREA];

    /** The source over a whole block, laid out like a prediction so that one vector loop subtracts them. */
    private final float[] original = new float[Block.MAX_AREA];

    /** A tuned plane's error is weighed on the cosines, so those are kept for the transform that most often follows. */
    private final @Nullable WeightedSpectrum weighted;

    private final float[] cosines = new float[Block.MAX_AREA];
    private final float[] cosinePrices = new float[Block.MAX_AREA];
    private final float[] others = new float[Block.MAX_AREA];
    private final float[] otherPrices = new float[Block.MAX_AREA];

    /** Whether the box has pixels that do not count, so that error in its spectrum is not error in the picture. */
    private boolean partial;

    private double uncodedCost;
    private double spectrumCost;

    Residual(BlockPiece piece, float[] source, @Nullable ErrorPrices map, Reconstructor reconstructor) {
        this.weighted = map == null ? null : new WeightedSpectrum(piece, map);
        Arrays.fill(otherPrices, Costs.BITS_PER_ERROR);
        this.piece = piece;
        this.source = source;
        this.reconstructor = reconstructor;
    }

    /** Starts on a new piece. */
    void begin() {
        Block box = piece.box;
        if (weighted != null) {
            weighted.begin();
        }
        partial = piece.isCut() || box.visibleWidth() < box.width() || box.visibleHeight() < box.height();
        for (int y = 0; !partial && y < box.height(); y++) {
            System.arraycopy(
                    source, (box.y() + y) * piece.canvas.width + box.x(), original, y << box.logWidth(), box.width());
        }
    }

    void subtract(float[] prediction) {
        if (partial) {
            subtractAndPad(prediction);
        } else {
            Rows.subtract(original, prediction, samples, 1 << piece.box.logArea());
        }
    }

    private void subtractAndPad(float[] prediction) {
        Block block = piece.block;
        Block box = piece.box;
        int width = box.width();
        int visible = box.visibleWidth();
        for (int y = 0; y < box.visibleHeight(); y++) {
            int from = (box.y() + y) * piece.canvas.width + box.x();
            int predicted = ((box.y() - block.y() + y) << block.logWidth()) + box.x() - block.x();
            int row = y * width;
            for (int x = 0; x < visible; x++) {
                samples[row + x] = source[from + x] - prediction[predicted + x];
            }
            for (int x = visible; x < width; x++) {
                samples[row + x] = samples[row + visible - 1];
            }
        }
        for (int y = box.visibleHeight(); y < box.height(); y++) {
            System.arraycopy(samples, (y - 1) * width, samples, y * width, width);
        }
        if (piece.isCut()) {
            Padding.zero(width, box.height(), piece.shape, samples);
        }
    }

    float at(int index) {
        return samples[index];
    }

    /** The cost of the error over the pixels that count, if nothing is coded. It must follow each new prediction. */
    double uncodedCost() {
        if (partial) {
            uncodedCost = costOfRest(NOTHING);
        } else if (weighted == null) {
            uncodedCost = energy(samples) * Costs.BITS_PER_ERROR;
        } else {
            uncodedCost = weighCosines(weighted, samples);
        }
        return uncodedCost;
    }

    /**
     * What a quantiser's change in cost must be added to, to give the whole cost of the levels that it chose for the
     * last spectrum.
     */
    double baseCost(PieceCode choice, float uniformStep) {
        if (!partial) {
            return spectrumCost;
        }
        reconstructor.invert(choice, uniformStep);
        return costOfRest(reconstructor.residual) - spectralChange(choice, uniformStep);
    }

    /** The cost of the error that these values leave in the pixels that count. */
    private double costOfRest(float[] coded) {
        Block box = piece.box;
        Arrays.fill(padded, 0, 1 << box.logArea(), 0);
        for (int y = 0; y < box.visibleHeight(); y++) {
            for (int x = 0, i = y << box.logWidth(); x < box.visibleWidth(); x++, i++) {
                padded[i] = !piece.isCut() || piece.shape[i] ? samples[i] - coded[i] : 0;
            }
        }
        return weighted == null ? energy(padded) * Costs.BITS_PER_ERROR : weighCosines(weighted, padded);
    }

    private double energy(float[] s) {
        double sum = 0;
        for (int i = 0; i < 1 << piece.box.logArea(); i += 4) {
            sum += (s[i] * s[i] + s[i + 1] * s[i + 1]) + (s[i + 2] * s[i + 2] + s[i + 3] * s[i + 3]);
        }
        return sum;
    }

    private double weighCosines(WeightedSpectrum weights, float[] error) {
        forward(TransformType.COSINE, error, cosines);
        return weights.weigh(TransformType.COSINE, cosines, cosinePrices);
    }

    /** The cost of the error in the spectrum, less that of leaving it out, if these levels are coded. */
    private double spectralChange(PieceCode choice, float uniformStep) {
        short[] offsets = Scan.of(piece.box).offsets;
        double change = 0;
        for (int i = choice.count - 1, state = 0; i >= 0; i--) {
            double value = uniformStep > 0 ? choice.levels[i] * uniformStep : Quantiser.value(state, choice.levels[i]);
            change += value * (value - 2 * spectrum[offsets[i]]) * prices[offsets[i]];
            state = Quantiser.next(state, choice.levels[i]);
        }
        return change;
    }

    /** A cheap guess at what a prediction's residual costs: the magnitudes of its 4x4 Hadamard transforms. */
    float roughness(float[] prediction) {
        subtract(prediction);
        int width = piece.box.width();
        int area = 1 << piece.box.logArea();
        // A large block is judged by the black squares of a chessboard.
        int stride = area >= SAMPLED_AREA && width > 4 && !piece.isCut() ? 8 : 4;
        float sum = 0;
        for (int band = 0, shift = 0; band < area; band += 4 * width, shift ^= stride - 4) {
            for (int corner = band + shift; corner < band + width; corner += stride) {
                sum += hadamard(samples, corner, width);
            }
        }
        return sum * stride / (16 * piece.scale);
    }

    private static float hadamard(float[] s, int first, int width) {
        int second = first + width;
        int third = second + width;
        int fourth = third + width;
        float a0 = s[first] + s[second];
        float a1 = s[first + 1] + s[second + 1];
        float a2 = s[first + 2] + s[second + 2];
        float a3 = s[first + 3] + s[second + 3];
        float b0 = s[third] + s[fourth];
        float b1 = s[third + 1] + s[fourth + 1];
        float b2 = s[third + 2] + s[fourth + 2];
        float b3 = s[third + 3] + s[fourth + 3];
        float sum = magnitudes(a0 + b0, a1 + b1, a2 + b2, a3 + b3) + magnitudes(a0 - b0, a1 - b1, a2 - b2, a3 - b3);
        a0 = s[first] - s[second];
        a1 = s[first + 1] - s[second + 1];
        a2 = s[first + 2] - s[second + 2];
        a3 = s[first + 3] - s[second + 3];
        b0 = s[third] - s[fourth];
        b1 = s[third + 1] - s[fourth + 1];
        b2 = s[third + 2] - s[fourth + 2];
        b3 = s[third + 3] - s[fourth + 3];
        return sum + magnitudes(a0 + b0, a1 + b1, a2 + b2, a3 + b3) + magnitudes(a0 - b0, a1 - b1, a2 - b2, a3 - b3);
    }

    private static float magnitudes(float a, float b, float c, float d) {
        return (Math.abs((a + b) + (c + d)) + Math.abs((a + b) - (c + d)))
                + (Math.abs((a - b) + (c - d)) + Math.abs((a - b) - (c - d)));
    }

    /** Fills the spectrum and its prices. The boundary method says how a cut piece is padded for an ordinary transform. */
    void transform(TransformType type, BoundaryMethod boundary) {
        boolean known = weighted != null && !partial && type == TransformType.COSINE;
        spectrum = known ? cosines : others;
        prices = known ? cosinePrices : otherPrices;
        spectrumCost = uncodedCost;
        if (known) {
            return;
        }
        if (type == TransformType.SHAPE_ADAPTIVE) {
            reconstructor.shapeAdaptive.forward(piece.box.width(), piece.box.height(), piece.shape, samples, spectrum);
        } else {
            forward(type, piece.isCut() && boundary != BoundaryMethod.ZERO ? pad(boundary) : samples, spectrum);
        }
        if (weighted != null) {
            spectrumCost = weighted.weigh(type, spectrum, prices) + OTHER_TRANSFORM_BITS;
        }
    }

    private float[] pad(BoundaryMethod boundary) {
        int width = piece.box.width();
        int height = piece.box.height();
        System.arraycopy(samples, 0, padded, 0, width * height);
        if (boundary == BoundaryMethod.BP) {
            padding.basisPursuit(width, height, piece.shape, padded, PURSUIT_THRESHOLD, PURSUIT_ROUNDS);
        } else if (boundary == BoundaryMethod.SETTLED_LPE) {
            Padding.settledLowPass(width, height, piece.shape, padded);
        } else {
            Padding.lowPass(width, height, piece.shape, padded);
        }
        return padded;
    }

    private void forward(TransformType type, float[] block, float[] out) {
        int width = piece.box.width();
        reconstructor.transform.forward(
                type.across, type.down, width, piece.box.height(), Math.min(width, Scan.MAX_SIDE), block, out);
    }
}
