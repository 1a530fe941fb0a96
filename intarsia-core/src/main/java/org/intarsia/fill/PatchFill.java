package org.intarsia.fill;

import org.intarsia.picture.Interruption;

/**
 * Refines a draft by self-similarity. The places that look most like a block's surroundings are combined to match
 * those surroundings best, and the same combination of their middles replaces the block.
 */
final class PatchFill {
    private static final int BLOCK = 4;
    private static final float DRAFT_TRUST = 0.3f;
    private static final float SETTLED_TRUST = 0.4f;

    /** The ridge on a match's share, as a part of its own error. */
    private static final double RIDGE = 0.1;

    /** The part of a match's difference in mean colour that is taken out of it. */
    private static final double LEVELLING = 0.8;

    private static final double LEVELLING_IN_FIT = 1 - Math.sqrt(1 - PatchSearch.FORGIVEN);

    private final OverlapAverage average;
    private final PatchSearch search;
    private final SymmetricSystem system = new SymmetricSystem(PatchSearch.MAX_MATCHES);
    private final double[] shares = new double[PatchSearch.MAX_MATCHES];
    private final double[] roots = new double[PatchSearch.SIDE * PatchSearch.SIDE];
    private final double[][] misfits;
    private final double[][] levels;

    private PatchFill(FillCanvas draft) {
        average = new OverlapAverage(draft, DRAFT_TRUST, SETTLED_TRUST);
        search = new PatchSearch(draft);
        misfits = new double[PatchSearch.MAX_MATCHES][roots.length * draft.channels()];
        levels = new double[PatchSearch.MAX_MATCHES][draft.channels()];
    }

    static float[][] refine(FillCanvas draft, NearestKnown nearest) {
        PatchFill fill = new PatchFill(draft);
        for (FillBlock block : FillBlock.rimFirst(draft, nearest, BLOCK)) {
            Interruption.check();
            fill.search.find(block, fill.average.planes()[0], fill.average.trust());
            if (fill.search.matches > 0) {
                fill.combine();
                fill.average.cast(block, (x, y, values) -> fill.evaluate(y * draft.width() + x, values));
            }
        }
        return fill.average.planes();
    }

    private void combine() {
        for (int i = 0; i < search.size; i++) {
            roots[i] = Math.sqrt(search.weights[i]);
        }
        int channels = average.planes().length;
        for (int match = 0; match < search.matches; match++) {
            for (int c = 0; c < channels; c++) {
                measureMisfit(match, c);
            }
            double[] row = system.row(match);
            for (int other = 0; other <= match; other++) {
                row[other] = SymmetricSystem.dot(misfits[match], misfits[other], search.size * channels);
            }
            row[match] += RIDGE * search.errors[match];
        }
        system.factor(search.matches);
        system.affineWeights(shares);
    }

    private void measureMisfit(int match, int channel) {
        float[] plane = average.planes()[channel];
        double[] misfit = misfits[match];
        int offset = search.offsets[match];
        int start = channel * search.size;
        double mean = 0;
        for (int i = 0; i < search.size; i++) {
            misfit[start + i] = plane[search.pixels[i] + offset] - plane[search.pixels[i]];
            mean += search.weights[i] * misfit[start + i];
        }
        for (int i = 0; i < search.size; i++) {
            misfit[start + i] = roots[i] * (misfit[start + i] - LEVELLING_IN_FIT * mean);
        }
        levels[match][channel] = LEVELLING * mean;
    }

    private void evaluate(int pixel, float[] values) {
        for (int c = 0; c < values.length; c++) {
            float[] plane = average.planes()[c];
            double sum = 0;
            for (int match = 0; match < search.matches; match++) {
                sum += shares[match] * (plane[pixel + search.offsets[match]] - levels[match][c]);
            }
            values[c] = (float) sum;
        }
    }
}
