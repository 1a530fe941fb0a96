package org.intarsia.coder.floats.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intarsia.coder.floats.alphabet.Alphabet;
import org.intarsia.coder.floats.alphabet.Alphabet.KeyRange;
import org.intarsia.coder.floats.alphabet.Alphabet.KeyTable;
import org.intarsia.coder.floats.alphabet.Alphabet.ValueLattice;
import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.ChannelHeader;
import org.intarsia.coder.floats.alphabet.Domain;
import org.intarsia.coder.floats.alphabet.Domain.Measure;
import org.intarsia.coder.floats.alphabet.FloatFormat;
import org.intarsia.coder.floats.alphabet.IndexPlane;

/** Chooses a channel's alphabet by rough prices at a few thousand pixels. */
final class AlphabetChooser {
    /** What a list costs for each entry beyond the digits of its gap, and what a correction costs beyond its own. */
    private static final double BITS_PER_ENTRY = 1.5;

    private static final int FEW_VALUES = 256;

    private final MarkedChannel channel;
    private final FloatFormat format;
    private final long[] keys;
    private final int width;
    private final int[] probes;
    private final long[] distinct;
    private final boolean complete;

    /** A table is considered if it has at most so many entries. */
    AlphabetChooser(MarkedChannel channel, int mostEntries) {
        this.channel = channel;
        format = channel.format();
        keys = channel.keys();
        width = channel.width();
        byte[] classes = channel.classes();
        probes = Arrays.stream(channel.probes()).filter(i -> classes[i] == 0).toArray();
        PatternCounts counts = new PatternCounts(mostEntries);
        boolean fits = true;
        for (int i = 0; fits && i < keys.length; i++) {
            fits = classes[i] != 0
                    || (i > 0 && keys[i] == keys[i - 1] && classes[i - 1] == 0)
                    || counts.add(keys[i], 1);
        }
        complete = fits;
        if (!complete) {
            PatternCounts probed = new PatternCounts(Integer.MAX_VALUE);
            for (int probe : probes) {
                for (int i = probe; i < Math.min(probe + 4, keys.length); i++) {
                    probed.add(classes[i] == 0 ? keys[i] : keys[probe], 1);
                }
            }
            counts = probed;
        }
        distinct = counts.sorted();
    }

    Optional<ValueLattice> lattice() {
        return LatticeFinder.find(format, distinct, channel.lowest(), channel.highest());
    }

    /** Whether the channel has a few values only, each more than a distance from the next. */
    boolean hasFewValuesApart(double distance) {
        boolean apart = complete && distinct.length <= FEW_VALUES;
        for (int i = 1; apart && i < distinct.length; i++) {
            apart = format.value(distinct[i]) - format.value(distinct[i - 1]) > distance;
        }
        return apart;
    }

    /** All the channel's different values, if there are few enough. */
    private Optional<Alphabet> table() {
        return complete && distinct.length > 0 ? Optional.of(new KeyTable(format, distinct)) : Optional.empty();
    }

    /** The cheapest of the range of floats, a lattice and the table. */
    Alphabet choose(Optional<ValueLattice> lattice) {
        List<Alphabet> alphabets = new ArrayList<>();
        lattice.ifPresent(alphabets::add);
        alphabets.add(new KeyRange(format, channel.lowest(), channel.highest()));
        table().ifPresent(alphabets::add);
        double[] errors = Arrays.stream(probes).mapToDouble(this::leastError).toArray();
        Alphabet best = alphabets.get(0);
        double least = Double.MAX_VALUE;
        for (Alphabet alphabet : alphabets) {
            double bits = alphabets.size() > 1 ? indexBits(alphabet, errors) + sideBits(alphabet) : 0;
            // The prices are rough, so a later alphabet must win by a margin.
            if (bits < least * 0.995) {
                best = alphabet;
                least = bits;
            }
        }
        return best;
    }

    /** The channel as indices. Only a mixture needs a measure and a roughness. */
    IndexPlane index(Alphabet alphabet, boolean forMixture) {
        byte[] classes = channel.classes();
        long[] indices = new long[keys.length];
        PatternCounts places = new PatternCounts(Integer.MAX_VALUE);
        for (int i = 0; alphabet instanceof KeyTable && i <= alphabet.last(); i++) {
            places.add(alphabet.key(i), i + 1);
        }
        boolean corrected = false;
        for (int i = 0; i < keys.length; i++) {
            if (classes[i] != 0) {
                indices[i] = alphabet.first();
            } else if (alphabet instanceof KeyTable) {
                indices[i] = places.count(keys[i]) - 1L;
            } else {
                indices[i] = indexOf(alphabet, i);
                corrected |= alphabet.key(indices[i]) != keys[i];
            }
        }
        Measure measure = Measure.INDEX;
        int roughness = 0;
        if (forMixture && alphabet.first() < alphabet.last()) {
            CurvatureProbes curvature = new CurvatureProbes(channel, probes, indices);
            measure = curvature.flattestMeasure(alphabet);
            roughness = curvature.roughness(new Domain(alphabet, measure));
        }
        return new IndexPlane(
                new ChannelHeader(channel.markers(), alphabet, corrected, measure, roughness), width, indices, classes);
    }

    private long indexOf(Alphabet alphabet, int pixel) {
        return alphabet instanceof KeyRange ? keys[pixel] : alphabet.nearest(format.value(keys[pixel]));
    }

    /** What the digits of the probes' errors, in cells of the alphabet, come to over the whole tile. */
    private double indexBits(Alphabet alphabet, double[] errors) {
        double bits = 0;
        for (int p = 0; p < probes.length && alphabet.first() < alphabet.last(); p++) {
            long index = indexOf(alphabet, probes[p]);
            long from = index > alphabet.first() ? index - 1 : index;
            long to = index < alphabet.last() ? index + 1 : index;
            double cell = (alphabet.value(to) - alphabet.value(from)) / (double) (to - from);
            bits += errors[p] == 0
                    ? 0
                    : Math.min(Long.SIZE, Binades.log(1 + 2 * errors[p] / Math.max(cell, Double.MIN_VALUE)));
        }
        return bits * keys.length / channel.probes().length;
    }

    /** The least error of a few predictors, which stand in for the models. */
    private double leastError(int pixel) {
        double[][] z = new double[3][3];
        for (int i = 0; i < 9; i++) {
            z[i / 3][i % 3] = format.value(keys[neighbour(pixel, i / 3 * width + i % 3)]);
        }
        double west = z[0][1];
        double north = z[1][0];
        double corner = z[1][1];
        double[] predictions = {
            west,
            north,
            west + north - corner,
            1 / (1 / west + 1 / north - 1 / corner),
            west * north / corner,
            2 * (west + north + z[1][2] + z[2][1]) - 4 * corner - z[0][2] - z[2][0] - z[2][2]
        };
        double least = Double.MAX_VALUE;
        for (double prediction : predictions) {
            double error = Math.abs(z[0][0] - prediction);
            least = error < least ? error : least;
        }
        return least;
    }

    private static double distance(long a, long b) {
        return (a ^ b) < 0 ? Math.abs((double) a - (double) b) : (double) Math.abs(a - b);
    }

    /** The pixel so far back, or the nearest before it that is not marked, or else the pixel itself. */
    private int neighbour(int pixel, int back) {
        for (int i = pixel - back; i >= Math.max(0, pixel - back - 8); i--) {
            if (channel.classes()[i] == 0) {
                return i;
            }
        }
        return pixel;
    }

    /** What a table's entries or a lattice's corrections cost. */
    private double sideBits(Alphabet alphabet) {
        double direct = 0;
        double differences = 0;
        if (alphabet instanceof KeyTable) {
            for (int i = 2; i < distinct.length; i++) {
                double gap = distance(distinct[i], distinct[i - 1]);
                double change = Math.abs(gap - distance(distinct[i - 1], distinct[i - 2]));
                direct += gap == 1 ? 0.2 : Binades.log(gap) + BITS_PER_ENTRY;
                differences += Binades.log(1 + 2 * change) + BITS_PER_ENTRY;
            }
            return Math.min(direct, differences);
        }
        for (int i = 0; alphabet instanceof ValueLattice && i < distinct.length; i++) {
            long index = alphabet.nearest(format.value(distinct[i]));
            double correction = distance(distinct[i], alphabet.key(index));
            boolean shared = i > 0 && index == alphabet.nearest(format.value(distinct[i - 1]));
            double bits = correction == 0 ? 0 : Binades.log(2 * correction) + BITS_PER_ENTRY;
            // Values that share an index need their corrections at each of their pixels.
            direct += shared
                    ? (bits + 2) * keys.length / distinct.length
                    : complete ? bits : bits * keys.length / distinct.length;
        }
        return direct;
    }
}
