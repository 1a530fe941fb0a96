package org.intarsia.coder.relief.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.intarsia.coder.relief.Bump;
import org.intarsia.coder.relief.BumpShape;
import org.intarsia.coder.relief.Footprint;
import org.intarsia.coder.relief.RegionSpans;
import org.intarsia.coder.relief.search.BumpScan.Prospect;
import org.intarsia.coder.smooth.ValueModel;
import org.intarsia.picture.Interruption;
import org.intarsia.surface.Cholesky;
import org.intarsia.surface.Moments;
import org.intarsia.surface.Polynomial;
import org.intarsia.surface.Terms;

/**
 * Chooses one region's bumps by matching pursuit on error + lambda * bits. The region's polynomial is fitted after the
 * bumps, so every bump is judged by what it does that a polynomial could not.
 */
final class BumpPursuit {
    /** A prospect that earlier ones have reduced below this share of its promise waits for the next survey. */
    private static final double STILL_FRESH = 0.6;

    /** An early round takes only prospects with this share of the best one's profit. */
    private static final double WORTH_A_LOOK = 0.1;

    /** The last rounds take whatever pays. */
    private static final int GLEANING_ROUNDS = 2;

    /** A bump that a polynomial all but replaces would need a height that drowns in round-off. */
    private static final double LEAST_OWN_SHARE = 1.0 / 1024;

    /** What the regions of one channel share; each works on its own pixels of the residual. */
    record Workbench(RegionSpans spans, Footprint footprint, float[] residual, BumpPrices prices, double step) {}

    private static final class Placed {
        final BumpShape shape;
        final int place;
        final double[] coordinates = new double[Terms.COUNT];
        double energy;

        /** What is left of the energy when the polynomial takes its part. */
        double ownEnergy;

        int height;

        Placed(BumpShape shape, int place) {
            this.shape = shape;
            this.place = place;
        }

        long key() {
            return (long) shape.index() << Integer.SIZE | place;
        }
    }

    private final RegionSpans spans;
    private final int region;
    private final float[] residual;
    private final BumpPrices prices;
    private final double step;
    private final Footprint footprint;
    private final Moments moments;
    private final Cholesky cholesky = new Cholesky();
    private final List<Placed> placed = new ArrayList<>();
    private final Set<Long> taken = new HashSet<>();

    /** The orthonormal coordinates of the polynomial that is still in the residual. */
    private final double[] drift = new double[Terms.COUNT];

    private final double[] products = new double[Terms.COUNT];

    BumpPursuit(Workbench bench, int region, Moments moments) {
        this.spans = bench.spans();
        this.residual = bench.residual();
        this.prices = bench.prices();
        this.step = bench.step();
        this.footprint = bench.footprint();
        this.region = region;
        this.moments = moments;
    }

    List<Bump> chooseBumps(int channel, int order, int rounds) {
        cholesky.factor(moments, Terms.upTo(order), Cholesky.STABILITY);
        cholesky.coordinatesOfValues(moments, channel, drift);
        BumpScan scan = new BumpScan(spans, region);
        for (int round = 0; round < rounds; round++) {
            removeDrift();
            if (!add(scan.survey(residual, prices), round >= rounds - GLEANING_ROUNDS)) {
                break;
            }
            readjust();
        }
        readjust();
        return placed.stream()
                .map(bump -> new Bump(bump.shape, bump.place, bump.height))
                .toList();
    }

    private void removeDrift() {
        Polynomial polynomial = cholesky.polynomialAt(moments, drift);
        Arrays.fill(drift, 0);
        for (int y = spans.tops[region]; y <= spans.bottoms[region]; y++) {
            int row = y * spans.width;
            int x = spans.lefts[region];
            while (x <= spans.rights[region]) {
                int end = Math.abs(spans.runEnds[row + x]);
                if (spans.ids[row + x] == region) {
                    polynomial.addToRun(residual, row, x, end, y, -1);
                }
                x = end;
            }
        }
    }

    private boolean add(List<Prospect> prospects, boolean gleaning) {
        int before = placed.size();
        double floor = Double.NEGATIVE_INFINITY;
        for (Prospect prospect : prospects) {
            Interruption.check();
            if (!prices.hasRoom() || prospect.gain() < floor) {
                continue;
            }
            Placed bump = new Placed(prospect.shape(), prospect.place());
            if (taken.contains(bump.key())) {
                continue;
            }
            measure(bump);
            double match = match(bump);
            if (match * match >= STILL_FRESH * prospect.gain() * bump.ownEnergy && settle(bump, match)) {
                if (placed.size() == before && !gleaning) {
                    floor = WORTH_A_LOOK * prospect.profit();
                }
                placed.add(bump);
            }
        }
        return placed.size() > before;
    }

    private void readjust() {
        for (Placed bump : placed) {
            Interruption.check();
            footprint.moveTo(bump.shape, bump.place);
            settle(bump, match(bump));
        }
        placed.removeIf(bump -> bump.height == 0);
    }

    private void measure(Placed bump) {
        footprint.moveTo(bump.shape, bump.place);
        footprint.timesTerms(moments.originX(), moments.originY(), products);
        cholesky.coordinatesOfProducts(products, bump.coordinates);
        bump.energy = footprint.energy();
        bump.ownEnergy = bump.energy - dot(bump.coordinates, bump.coordinates);
    }

    /** The product of the bump under the footprint with the residual as it would be without that bump. */
    private double match(Placed bump) {
        return footprint.times(residual) - dot(bump.coordinates, drift) + amplitude(bump, bump.height) * bump.ownEnergy;
    }

    /** Gives the bump under the footprint its best height, and tells whether it has any. */
    private boolean settle(Placed bump, double match) {
        setHeight(bump, bestHeight(bump, match));
        return bump.height != 0;
    }

    private int bestHeight(Placed bump, double match) {
        if (bump.ownEnergy <= LEAST_OWN_SHARE * bump.energy) {
            return 0;
        }
        double steps = Math.abs(match) / bump.ownEnergy * Math.sqrt(bump.energy) / step - Bump.HEAD_START;
        int sign = match < 0 ? -1 : 1;
        int lower = sign * (int) Math.max(1, Math.min(ValueModel.LARGEST - 1, steps));
        int height = cost(bump, lower, match) <= cost(bump, lower + sign, match) ? lower : lower + sign;
        return cost(bump, height, match) < 0 ? height : 0;
    }

    private double cost(Placed bump, int height, double match) {
        double amplitude = amplitude(bump, height);
        return amplitude * (amplitude * bump.ownEnergy - 2 * match) + prices.of(bump.shape, height);
    }

    private void setHeight(Placed bump, int height) {
        if (height == bump.height) {
            return;
        }
        double change = amplitude(bump, height) - amplitude(bump, bump.height);
        footprint.addTo(residual, -change);
        for (int term = 0; term < drift.length; term++) {
            drift[term] -= change * bump.coordinates[term];
        }
        if (height == 0) {
            taken.remove(bump.key());
            prices.count(bump.shape, -1);
        } else if (taken.add(bump.key())) {
            prices.count(bump.shape, 1);
        }
        bump.height = height;
    }

    private double amplitude(Placed bump, int height) {
        return Footprint.amplitude(height, step, bump.energy);
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
