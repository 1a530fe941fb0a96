package org.intarsia.coder.ranks.search;

import static org.intarsia.entropy.Logarithm.log2;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.intarsia.coder.ranks.Keys;
import org.intarsia.coder.ranks.Levels;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;

/** Chooses a tile's levels. All the error that the settings allow is made here; the ranks are then coded exactly. */
public final class Ranker {
    /** A list of 32-bit values pays only if each is used about this often. */
    private static final int LEAST_USES = 4;

    /** Uses beyond these are taken to lie in flat areas, which cost nothing under any levels. */
    private static final int MOST_USES_COUNTED = 256;

    /** About what listing costs, in bits: for each level, and for each doubling of the gaps around it. */
    private static final double BITS_PER_LEVEL = 0.25;

    private static final double BITS_PER_DOUBLING = 3;

    private Ranker() {}

    /** The ranked tile, unless its samples have 32 bits and too many different values. */
    public static Optional<RankedTile> rank(Planes tile, Settings settings) {
        Layout layout = tile.layout();
        int[][] levels = new int[layout.channels()][];
        int[][] planes = new int[layout.channels()][];
        for (int c = 0; c < planes.length; c++) {
            Interruption.check();
            KeyHistogram used = KeyHistogram.of(tile.plane(c), layout);
            if (layout.bits() == Integer.SIZE
                    && used.size() > Math.min(Levels.MOST, 1 + layout.pixels() / LEAST_USES)) {
                return Optional.empty();
            }
            int[] substitutes = used.substitutes(Tolerance.of(settings, layout, c), layout);
            int[] keys = listOrLattice(used.merged(substitutes));
            int[] ranks = Arrays.stream(substitutes)
                    .map(key -> Arrays.binarySearch(keys, key))
                    .toArray();
            levels[c] = keys;
            planes[c] = lookUp(tile.plane(c), layout, used.keys(), ranks);
        }
        return Optional.of(new RankedTile(layout, levels, planes));
    }

    /** Values that are missing by chance are better left in: they cost bits to list, and bend straight slopes. */
    private static int[] listOrLattice(KeyHistogram used) {
        int[] keys = used.keys();
        long step = 0;
        for (int i = 1; i < keys.length && step != 1; i++) {
            step = BigInteger.valueOf(step)
                    .gcd(BigInteger.valueOf((long) keys[i] - keys[i - 1]))
                    .longValue();
        }
        long count = step == 0 ? 1 : ((long) keys[keys.length - 1] - keys[0]) / step + 1;
        if (count == keys.length || count > Levels.MOST || listingGain(used, step) > 0) {
            return keys;
        }
        int[] lattice = new int[(int) count];
        for (int i = 0; i < lattice.length; i++) {
            lattice[i] = (int) (keys[0] + i * step);
        }
        return lattice;
    }

    private static double listingGain(KeyHistogram used, long step) {
        int[] keys = used.keys();
        double bits = 0;
        for (int i = 1; i + 1 < keys.length; i++) {
            double doublings = log2(((double) keys[i + 1] - keys[i - 1]) / (2 * step));
            bits += doublings * (Math.min(used.counts()[i], MOST_USES_COUNTED) - BITS_PER_DOUBLING) - BITS_PER_LEVEL;
        }
        return bits;
    }

    private static int[] lookUp(int[] plane, Layout layout, int[] keys, int[] ranks) {
        int[] ranked = new int[plane.length];
        if (layout.bits() == Integer.SIZE) {
            Arrays.setAll(ranked, i -> ranks[Arrays.binarySearch(keys, Keys.flip(plane[i], layout))]);
            return ranked;
        }
        int[] table = new int[keys[keys.length - 1] + 1];
        for (int i = 0; i < keys.length; i++) {
            table[keys[i]] = ranks[i];
        }
        for (int i = 0; i < plane.length; i++) {
            ranked[i] = table[plane[i]];
        }
        return ranked;
    }
}
