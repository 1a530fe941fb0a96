package org.intarsia.coder.floats.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.floats.alphabet.Alphabet;
import org.intarsia.coder.floats.alphabet.Alphabet.ValueLattice;
import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.Domain;
import org.intarsia.coder.floats.alphabet.Domain.Measure;

/** Finds from second differences at a few thousand pixels in which measure a channel is flattest, and how noisy its planes are. */
final class CurvatureProbes {
    /** Curvature is measured between neighbours, and between pixels this far apart. */
    private static final int FAR = 5;

    /** Facets are grown if this share of the probes lie on planes. */
    private static final double PLANAR_SHARE = 0.15;

    /** Planes with more noise than this, in cells, are not told from rough ground. */
    private static final double MOST_NOISE = 200;

    private final MarkedChannel channel;
    private final int width;
    private final int[] probes;
    private final long[] indices;

    CurvatureProbes(MarkedChannel channel, int[] probes, long[] indices) {
        this.channel = channel;
        this.probes = probes;
        this.indices = indices;
        width = channel.width();
    }

    Measure flattestMeasure(Alphabet alphabet) {
        List<Measure> measures = new ArrayList<>(List.of(Measure.VALUE, Measure.INDEX));
        if (alphabet instanceof ValueLattice) {
            measures.remove(Measure.VALUE);
        }
        if (Domain.hasReciprocals(alphabet)) {
            measures.add(Measure.RECIPROCAL);
        }
        Measure best = measures.get(0);
        double least = Double.MAX_VALUE;
        for (Measure measure : measures) {
            Domain domain = new Domain(alphabet, measure);
            double bits = 0;
            for (int probe : probes) {
                for (int reach : new int[] {1, FAR, FAR * FAR}) {
                    double bend = bend(domain, probe, reach);
                    bits += bend >= 0 ? Binades.log(0.5 + bend) + 1 : 0;
                }
            }
            if (bits < least * 0.98) {
                best = measure;
                least = bits;
            }
        }
        return best;
    }

    /** The noise on the probes that are no more bent over a distance than between neighbours. */
    int roughness(Domain domain) {
        double[] noises = new double[probes.length];
        int planar = 0;
        int judged = 0;
        for (int probe : probes) {
            double near = 0;
            double far = 0;
            boolean whole = true;
            for (int back = 0; whole && back < 4; back++) {
                double nearBend = bend(domain, probe - back * (width + 1), 1);
                double farBend = bend(domain, probe - back * (width + 1), FAR - 2);
                whole = nearBend >= 0 && farBend >= 0;
                near += nearBend * nearBend / 4;
                far += farBend * farBend / 4;
            }
            judged += whole ? 1 : 0;
            if (whole && far < 2.5 * near + 0.2 && near < MOST_NOISE * MOST_NOISE) {
                noises[planar++] = near;
            }
        }
        if (planar <= PLANAR_SHARE * judged) {
            return 0;
        }
        Arrays.sort(noises, 0, planar);
        double excess = noises[planar / 2] - 1.0 / 12;
        return excess < 0.02 ? 1 : Math.max(2, (int) (Binades.log(excess) + 6.5f));
    }

    /**
     * The noise in cells that three second differences over a distance suggest, or -1 if one of their pixels is marked or
     * outside the tile.
     */
    private double bend(Domain domain, int pixel, int reach) {
        int up = reach * width;
        if (pixel < 2 * up || pixel % width < 2 * reach) {
            return -1;
        }
        int[] pixels = {pixel, pixel - reach, pixel - 2 * reach, pixel - up, pixel - 2 * up, pixel - up - reach};
        double[] z = new double[pixels.length];
        for (int i = 0; i < z.length; i++) {
            if (channel.classes()[pixels[i]] != 0) {
                return -1;
            }
            z[i] = domain.at(indices[pixels[i]]) - domain.at(indices[pixel]);
        }
        double across = z[2] - 2 * z[1];
        double down = z[4] - 2 * z[3];
        double twist = z[5] - z[1] - z[3];
        return Math.sqrt((across * across + down * down + twist * twist) / 16) / domain.cell(indices[pixel]);
    }
}
