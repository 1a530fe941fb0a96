package org.intarsia.coder.partition.search;

import org.intarsia.segment.merge.DepthJumps;
import org.intarsia.segment.merge.MergeCosts;
import org.intarsia.segment.smoothing.MoveErrors;
import org.intarsia.surface.Cholesky;
import org.intarsia.surface.Moments;
import org.intarsia.surface.OrderErrors;
import org.intarsia.surface.Polynomial;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;

/** Each region's least-squares polynomial, of the order that pays, as the judge of where a pixel belongs. */
final class RegionFits implements MoveErrors {
    private final Signal signal;
    private final boolean keepsJumps;
    private final int channels;
    private final Polynomial[] fits;

    RegionFits(TileSignal tile, Moments[] moments, MergeCosts costs, double lambda) {
        signal = tile.signal();
        keepsJumps = tile.keepsJumps();
        channels = signal.channels().length;
        fits = new Polynomial[moments.length * channels];

        OrderErrors measurer = new OrderErrors(costs.maxOrder());
        Cholesky cholesky = new Cholesky();
        for (int region = 0; region < moments.length; region++) {
            int best = measurer.bestOrder(moments[region], lambda * costs.perTerm());
            cholesky.factor(moments[region], Terms.upTo(best), Cholesky.STABILITY);
            for (int c = 0; c < channels; c++) {
                fits[region * channels + c] = cholesky.solve(moments[region], c);
            }
        }
    }

    @Override
    public double ofMove(int x, int y, int from, int to) {
        int pixel = y * signal.width() + x;
        float weight = signal.weight(pixel);
        double before = 0;
        double after = 0;
        for (int c = 0; c < channels; c++) {
            double value = signal.channels()[c][pixel];
            double here = value - fits[from * channels + c].at(x, y);
            double there = value - fits[to * channels + c].at(x, y);
            before += here * here;
            after += there * there;
        }
        boolean crossesJump = keepsJumps
                && weight > 0
                && after > before
                && DepthJumps.between(signal.channels()[0][pixel], fits[to].at(x, y));
        return crossesJump ? Double.POSITIVE_INFINITY : weight * (after - before);
    }
}
