package org.intarsia.coder.block.search.look;

import org.intarsia.coder.block.plane.StepMap;
import org.intarsia.coder.block.search.Costs;
import org.intarsia.picture.Planes;
import org.jspecify.annotations.Nullable;

/**
 * How much an error shows in each 4x4 cell of a tile. Contrast near an error masks it, and masks a fine error more than
 * a coarse one. The weights depend on a cell's surroundings alone, so tiles that share a price of a bit look alike.
 */
public final class Visibility {
    private static final float[] LUMA = {0.27f, 0.65f, 0.08f};
    private static final float[] RED_GREEN = {0.5f, -0.45f, -0.05f};
    private static final float[] BLUE_YELLOW = {-0.06f, -0.24f, 0.3f};

    /** Masking starts and levels off at these variances of luma. */
    private static final float THRESHOLD = 10;

    private static final float SATURATION = 2000;

    /** What the variance within a cell counts for beside that around it. */
    private static final float WITHIN_SHARE = 0.6f;

    /** A weight falls as this power of the masking. */
    private static final float FINE_POWER = 0.68f;

    private static final float COARSE_POWER = 0.42f;
    private static final float CHROMA_POWER = 0.2f;

    /** The octaves of masking at which a weight is 1. */
    private static final float USUAL_MASKING = 3;

    private static final float USUAL_CHROMA_MASKING = 2;

    private static final float CHROMA_THRESHOLD = 4;
    private static final float LUMA_MASKS_CHROMA = 0.06f;

    /** Chroma does better on a coarser quantiser whose small levels are kept more often: see {@link ErrorPrices}. */
    private static final float CHROMA_ROUNDING = 1.25f;

    /** Shadows count for up to this many octaves more than mid grey, and highlights for less. */
    private static final float DARKNESS = 0.35f;

    /** A cell takes about this many bits for each octave by which its detail exceeds the price, above a few for modes. */
    private static final float BITS_PER_OCTAVE = 4;

    private static final float LEAST_BITS = 0.3f;

    /** Below this price of a bit, about quality 87, block edges and ringing are too faint to see. */
    private static final float CLEAN_PRICE = 18;

    private final CellGrid grid;
    private final float unitPrice;

    /** Base-2 logarithms of the weights. */
    private final float[] fine;

    private final float[] coarse;
    private final float[] chroma;

    /** The variances that will cost bits. */
    private final float[] lumaDetail;

    private final float[] chromaDetail;

    public Visibility(Planes tile, boolean @Nullable [] holes) {
        grid = CellGrid.over(tile.width(), tile.height());
        float unit = tile.layout().maxValue() / 255f;
        unitPrice = unit * unit * tile.channels() / 3;
        fine = new float[grid.count()];
        coarse = new float[grid.count()];
        chroma = new float[grid.count()];
        lumaDetail = new float[grid.count()];
        chromaDetail = new float[grid.count()];
        boolean colour = tile.channels() == 3;
        Contrast luma = colour ? Contrast.of(tile, holes, grid, LUMA) : Contrast.of(tile, holes, grid, 1);
        weighLuma(luma);
        if (colour) {
            weighChroma(luma, Contrast.of(tile, holes, grid, RED_GREEN), Contrast.of(tile, holes, grid, BLUE_YELLOW));
        }
    }

    private void weighLuma(Contrast luma) {
        float[] masking = new float[grid.count()];
        for (int i = 0; i < masking.length; i++) {
            float variance = masker(luma, i);
            masking[i] = log2((1 + variance / THRESHOLD) / (1 + variance / SATURATION)) - USUAL_MASKING;
            lumaDetail[i] = 2 * luma.within()[i] + luma.around()[i] / 5;
        }
        masking = grid.blur(masking);
        float[] level = grid.blur(luma.mean());
        for (int i = 0; i < masking.length; i++) {
            float darkness = DARKNESS * (1 - level[i] / 128);
            fine[i] = darkness - FINE_POWER * masking[i];
            coarse[i] = darkness - COARSE_POWER * masking[i];
        }
    }

    private static float masker(Contrast luma, int cell) {
        return WITHIN_SHARE * luma.within()[cell] + luma.around()[cell];
    }

    private void weighChroma(Contrast luma, Contrast red, Contrast blue) {
        float[] masking = new float[grid.count()];
        for (int i = 0; i < masking.length; i++) {
            float own = red.within()[i] + blue.within()[i] + (red.around()[i] + blue.around()[i]) / 2;
            masking[i] = log2(1 + (own + LUMA_MASKS_CHROMA * masker(luma, i)) / CHROMA_THRESHOLD);
            chromaDetail[i] = own / 2;
        }
        masking = grid.blur(masking);
        for (int i = 0; i < masking.length; i++) {
            chroma[i] = -CHROMA_POWER * (masking[i] - USUAL_CHROMA_MASKING);
        }
    }

    /**
     * A sum of the cells' log weights, each counted by the bits that it is expected to take.
     *
     * @param bits the sum of those bits
     */
    public record Typical(double logWeights, double bits) {
        public Typical plus(Typical other) {
            return new Typical(logWeights + other.logWeights, bits + other.bits);
        }

        /** At a price of a bit, the tuned coder spends about what the plain one does at that price over this. */
        public double weight() {
            return StepMap.powerOfTwo((float) (logWeights / bits));
        }
    }

    public Typical typical(double lambda) {
        float[] bits = bits(lumaDetail, lambda);
        double logWeights = 0;
        double sum = 0;
        for (int i = 0; i < bits.length; i++) {
            logWeights += bits[i] * (fine[i] + coarse[i]) / 2;
            sum += bits[i];
        }
        return new Typical(logWeights, sum);
    }

    public boolean showsArtefacts(double lambda) {
        return lambda > CLEAN_PRICE * unitPrice;
    }

    /** One plane's prices of error, where the step was set for a weight of {@code typical}. */
    public ErrorPrices prices(int plane, double lambda, double typical) {
        float price = (float) (Costs.BITS_PER_ERROR / typical);
        if (plane == 0) {
            return new ErrorPrices(
                    grid, powers(fine, price), powers(coarse, price), bits(lumaDetail, lambda / typical), 1);
        }
        float[] prices = powers(chroma, price * CHROMA_ROUNDING);
        return new ErrorPrices(grid, prices, prices, bits(chromaDetail, lambda / typical), CHROMA_ROUNDING);
    }

    private float[] bits(float[] detail, double lambda) {
        float inverse = (float) (unitPrice / Math.max(lambda, 1e-6));
        float[] bits = new float[detail.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = LEAST_BITS + BITS_PER_OCTAVE * log2(1 + detail[i] * inverse);
        }
        return bits;
    }

    private static float[] powers(float[] logs, float factor) {
        float[] powers = new float[logs.length];
        for (int i = 0; i < logs.length; i++) {
            powers[i] = factor * StepMap.powerOfTwo(logs[i]);
        }
        return powers;
    }

    /** To within 0.01, and many times faster than {@link StrictMath#log}. */
    static float log2(float value) {
        int bits = Float.floatToRawIntBits(value);
        float part = (bits & 0x7FFFFF) / (float) (1 << 23);
        return (bits >> 23) - 127 + part + 0.346f * part * (1 - part);
    }
}
