package org.intarsia.coder.floats.mixture;

import static org.intarsia.coder.floats.mixture.CoordinateWindow.N;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NE;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NEE;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NN;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NNE;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NNEE;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NNW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NNWW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.NWW;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.REACH;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.RIGHT;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.UP;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.W;
import static org.intarsia.coder.floats.mixture.CoordinateWindow.WW;

import java.util.Arrays;
import org.intarsia.coder.floats.alphabet.Binades;

/**
 * Grows planar regions as the pixels are coded, and offers their planes as experts. A rendered mesh is exactly planar in
 * each triangle, so a facet predicts to the last bit, however many digits the pixels across its edge differ in.
 */
final class FacetMap {
    /** The kinds of expert that it offers, from the first that it is given. */
    static final int KINDS = 15;

    private static final int MOST_CANDIDATES = 4;
    private static final int FOLLOWER = MOST_CANDIDATES;
    private static final int FIRST_STENCIL = FOLLOWER + 1;

    /** Neighbours a, b and c such that a + b - c continues a plane: first parallelograms, then straight lines. */
    private static final int[][] STENCILS = {
        {W, N, NW},
        {W, NE, N},
        {N, NE, NNE},
        {N, NW, NNW},
        {W, NW, NWW},
        {W, NEE, NE},
        {W, W, WW},
        {N, N, NN},
        {NE, NE, NNEE},
        {NW, NW, NNWW}
    };

    private static final int PARALLELOGRAMS = 6;

    /** The neighbours whose facets are candidates, and make the patterns. */
    private static final int NEAREST = 10;

    private static final int ALL_NEAREST = (1 << NEAREST) - 1;
    private static final int LOOK_AHEAD = 24;

    /** The variance of rounding, in squared cells. */
    private static final double ROUNDING = 1.0 / 12;

    /** A pixel lies on a plane if its cell is within this many standard deviations of it. */
    private static final double TOLERANCE = 2.5;

    /** A facet's own noise counts up to this many times the channel's, so that a curved one cannot take in ever more. */
    private static final double MOST_NOISE = 2;

    private static final double LEAST_VARIANCE = 0.001;

    /** Stencils are offered where the other experts err by this many times a stencil's noise. */
    private static final double STENCIL_ERROR = 4;

    /** A facet is no candidate so far from its pixels that its variance is this many times the noise's. */
    private static final double MOST_LEVERAGE = 40;

    /** A facet of this many pixels is worth remembering behind whatever hides it. */
    private static final int LARGE = 24;

    /** Stands for the facet of a pixel that has none. */
    private final Facet none = new Facet(0, 0, 0, 0, 0);

    private final CoordinateWindow window;
    private final ExpertMixture mixture;
    private final int firstKind;

    /** The variance of the noise beyond rounding, in squared cells. */
    private final double noise;

    private final Facet[][] rows;

    /** For each column, the latest large facet, and the one before it. */
    private final Facet[] latest;

    private final Facet[] hidden;

    /** For each pixel of this row and the one above, a bit for each stencil that held there. */
    private final int[][] held;

    private final Facet[] around = new Facet[NEAREST];
    private final Facet[] candidates = new Facet[MOST_CANDIDATES];
    private final int[] members = new int[MOST_CANDIDATES];
    private final double[] leverages = new double[MOST_CANDIDATES];
    private final double[] centres = new double[MOST_CANDIDATES + STENCILS.length];
    private final double[] stencils = new double[STENCILS.length];
    private int count;
    private int loose;
    private double sum;
    private double sizes;
    private double largest;
    private int x;
    private int y;

    /** Roughness 1 means that planes are exact but for rounding; from 2 on, each class doubles the noise's variance. */
    FacetMap(CoordinateWindow window, ExpertMixture mixture, int firstKind, int width, int roughness) {
        this.window = window;
        this.mixture = mixture;
        this.firstKind = firstKind;
        noise = roughness < 2 ? 0 : Binades.power(roughness - 6f);
        rows = new Facet[REACH + 1][width + 2 * REACH];
        latest = new Facet[width];
        hidden = new Facet[width];
        held = new int[2][width + 2];
        for (Facet[] row : rows) {
            Arrays.fill(row, none);
        }
        Arrays.fill(latest, none);
        Arrays.fill(hidden, none);
    }

    void nextRow() {
        CoordinateWindow.rotate(rows);
        CoordinateWindow.rotate(held);
        y++;
    }

    /** Whether the pixel to the west lies on a facet that slopes, so that a step may come in a flat window. */
    boolean slopes(int column, double cell) {
        Facet west = rows[0][column + REACH - 1];
        return Math.abs(west.across()) + Math.abs(west.down()) > cell / 256;
    }

    /** A pixel that is not predicted: a marked one has no facet, and a flat one has that of the pixel to its west. */
    void skip(int column, boolean flat) {
        rows[0][column + REACH] = flat ? rows[0][column + REACH - 1] : none;
        held[0][column + 1] = flat ? (1 << STENCILS.length) - 1 : 0;
    }

    /** Finds the facets near a pixel, and tells in three bits how they lie. */
    int look(int column) {
        x = column;
        count = 0;
        loose = 0;
        for (int i = 0; i < NEAREST; i++) {
            around[i] = rows[UP[i]][x + REACH + RIGHT[i]];
            loose |= around[i] == none ? 1 << i : 0;
        }
        int seen = loose;
        for (int i = 0; i < NEAREST; i++) {
            if ((seen >> i & 1) == 0) {
                seen |= consider(around[i]);
            }
        }
        if (count == 1 && members[0] == ALL_NEAREST) {
            return candidates[0].count() < LARGE ? 6 : 7;
        }
        Facet[] above = rows[1];
        int ahead = x + REACH + 2;
        int end = Math.min(above.length - 1, ahead + LOOK_AHEAD);
        while (ahead < end && (above[ahead] == none || isCandidate(above[ahead]))) {
            ahead++;
        }
        consider(above[ahead]);
        consider(latest[x]);
        consider(hidden[x]);
        return around[W] == around[N] && around[W] != none ? (around[N] == around[NE] ? 5 : 4) : loose & 3;
    }

    /** Whether the latest look found all the nearest pixels on one large facet. */
    boolean isInside() {
        return count == 1 && members[0] == ALL_NEAREST && candidates[0].count() >= LARGE;
    }

    /** The first candidate's prediction. */
    double centre() {
        return centres[0];
    }

    /** Offers the facets and, where the other experts expect errors far above the noise, the stencils. */
    void offer(double cell, double expectedError) {
        for (int c = 0; c < count; c++) {
            offerFacet(c, cell);
        }
        double[] near = window.near;
        double deviation = 2 * cell * Math.sqrt(noise + ROUNDING);
        for (int s = 0; s < STENCILS.length; s++) {
            stencils[s] = near[STENCILS[s][0]] + near[STENCILS[s][1]] - near[STENCILS[s][2]];
        }
        if (expectedError > STENCIL_ERROR * deviation && !isInside()) {
            int offered = count;
            for (int s = 0; s < STENCILS.length; s++) {
                int[] stencil = STENCILS[s];
                int support = 1 << stencil[0] | 1 << stencil[1] | 1 << stencil[2];
                if ((window.missing & support) == 0 && agreeing(centres, offered, stencils[s], 3 * deviation) == 0) {
                    centres[offered++] = stencils[s];
                    offerStencil(s, deviation, expectedError);
                }
            }
        }
    }

    /** Puts the pixel on the facet that it fits best, or else on a new one if it completes a parallelogram. */
    void learn(double actual, double cell) {
        Facet best = none;
        double bestScore = 0;
        double bestError = 0;
        for (int c = 0; c < count; c++) {
            Facet facet = candidates[c];
            double error = (actual - centres[c]) / cell;
            double variance = uncertainty(facet, leverages[c]);
            double excess = Math.max(0, Math.abs(error) - 0.5);
            double score = Binades.log(facet.count()) - excess * excess / variance;
            if (excess * excess <= TOLERANCE * TOLERANCE * variance && (best == none || score > bestScore)) {
                best = facet;
                bestScore = score;
                bestError = error * error / (1 + leverages[c]);
            }
        }
        double slack = cell * (1.01 + 2 * TOLERANCE * Math.sqrt(noise));
        int holding = 0;
        for (int s = 0; s < STENCILS.length; s++) {
            holding |= Math.abs(actual - stencils[s]) <= slack ? 1 << s : 0;
        }
        held[0][x + 1] = holding;
        if (best != none) {
            best.add(x, y, window.anchor, actual);
            best.noteError(bestError);
        }
        for (int s = 0; best == none && s < PARALLELOGRAMS; s++) {
            best = (holding >> s & 1) == 1 ? seed(STENCILS[s], actual, cell) : none;
        }
        rows[0][x + REACH] = best;
        remember(best);
    }

    /** Makes a facet a candidate if it can be one, and returns the nearest pixels that lie on it. */
    private int consider(Facet facet) {
        int pattern = 0;
        for (int i = 0; i < NEAREST; i++) {
            pattern |= around[i] == facet ? 1 << i : 0;
        }
        if (facet != none && count < MOST_CANDIDATES && !isCandidate(facet)) {
            leverages[count] = facet.leverage(x, y);
            if (leverages[count] < MOST_LEVERAGE) {
                centres[count] = facet.predict(x, y, window.anchor);
                members[count] = pattern;
                candidates[count++] = facet;
            }
        }
        return pattern;
    }

    private boolean isCandidate(Facet facet) {
        for (int c = 0; c < count; c++) {
            if (candidates[c] == facet) {
                return true;
            }
        }
        return false;
    }

    /** The variance, in squared cells, of a pixel's height before rounding about the facet's prediction. */
    private double uncertainty(Facet facet, double leverage) {
        double own = Math.max(0, Math.min(MOST_NOISE * noise, facet.variance(noise + ROUNDING) - ROUNDING));
        return own + leverage * (own + ROUNDING) + LEAST_VARIANCE;
    }

    /** Measures how the nearest pixels of a candidate lie about its plane. */
    void measureResiduals(int c) {
        double[] near = window.near;
        double across = candidates[c].across();
        double down = candidates[c].down();
        sum = 0;
        sizes = 0;
        largest = 0;
        for (int i = 0; i < NEAREST; i++) {
            if ((members[c] >> i & 1) == 1) {
                double residual = near[i] - (centres[c] + across * RIGHT[i] - down * UP[i]);
                double size = Math.abs(residual);
                sum += residual;
                sizes += size;
                largest = size > largest ? size : largest;
            }
        }
    }

    double meanResidual() {
        return sizes / NEAREST;
    }

    double largestResidual() {
        return largest;
    }

    boolean isExact() {
        return noise == 0;
    }

    /** The standard deviation, in cells, of the first candidate's prediction. */
    double deviation() {
        return Math.sqrt(uncertainty(candidates[0], leverages[0]));
    }

    /** Puts a pixel that the short cut found on the facet round it. */
    void learnInside(double actual, double cell) {
        double error = (actual - centres[0]) / cell;
        Facet facet = candidates[0];
        facet.add(x, y, window.anchor, actual);
        facet.noteError(error * error / (1 + leverages[0]));
        rows[0][x + REACH] = facet;
        held[0][x + 1] = (1 << STENCILS.length) - 1;
        remember(facet);
    }

    private void remember(Facet facet) {
        if (facet.count() >= LARGE && facet != latest[x]) {
            hidden[x] = latest[x];
            latest[x] = facet;
        }
    }

    private void offerFacet(int c, double cell) {
        Facet facet = candidates[c];
        measureResiduals(c);
        int found = Integer.bitCount(members[c]);
        float logCell = Binades.log(cell);
        float logScale = logCell + Binades.log(uncertainty(facet, leverages[c])) / 2;
        float logSizes = Binades.log((sizes + cell / 4) / (found + 1));
        float logDrift = Binades.log(Math.abs(sum) / (found + 1) + cell / 16);
        int size = Math.min(7, (Binades.bitLength(facet.count()) * 2 - 4) / 3);
        int detail = size * 32 + crease(c, cell);
        mixture.add(firstKind + c, centres[c], logScale, found == 0 ? -3 : 1, members[c], detail);
        mixture.describe(logSizes - logCell + 2);
        mixture.describe(logDrift - logSizes + 1);
        mixture.describe(logScale - logCell + 1);
        if (c == 0 && found > NEAREST / 2) {
            mixture.add(firstKind + FOLLOWER, centres[c] + sum / found, logSizes, -1, members[c], detail);
            mixture.describe(logSizes - logCell + 2);
            mixture.describe(logDrift - logSizes + 1);
            mixture.describe(logScale - logSizes);
        }
    }

    /**
     * Where two planes meet, the line between them tells which of them a pixel lies on. The result says how far apart a
     * candidate and its rival are, and whether this pixel is on the same side as the nearest pixel of either.
     */
    private int crease(int c, double cell) {
        int rival = c == 0 ? 1 : 0;
        if (rival >= count) {
            return 0;
        }
        double gap = centres[c] - centres[rival];
        double across = candidates[c].across() - candidates[rival].across();
        double down = candidates[c].down() - candidates[rival].down();
        if (Math.abs(gap) < 2 * cell * Math.sqrt(noise + ROUNDING)) {
            return candidates[c].count() > candidates[rival].count() ? 1 : 2;
        }
        if (Math.abs(gap) > 4 * (Math.abs(across) + Math.abs(down))) {
            return gap > 0 ? 3 : 4;
        }
        return 5 + 3 * side(members[c], gap, across, down) + side(members[rival], gap, across, down);
    }

    /** Whether the pixels of a pattern lie on this pixel's side of a crease (0), on the other (1), or on both or neither (2). */
    private static int side(int pattern, double gap, double across, double down) {
        int sides = 0;
        for (int i = 0; i < NEAREST; i++) {
            if ((pattern >> i & 1) == 1) {
                sides |= (gap + across * RIGHT[i] - down * UP[i] > 0) == (gap > 0) ? 1 : 2;
            }
        }
        return sides == 0 ? 2 : sides - 1;
    }

    private void offerStencil(int s, double deviation, double expectedError) {
        int history = (held[0][x] >> s & 1)
                | (held[1][x + 1] >> s & 1) << 1
                | (held[1][x] >> s & 1) << 2
                | (held[1][x + 2] >> s & 1) << 3;
        int agreement = Math.min(3, agreeing(stencils, STENCILS.length, stencils[s], 3 * deviation) - 1);
        int[] stencil = STENCILS[s];
        int support = (loose >> stencil[0] & 1) | (loose >> stencil[1] & 1) << 1;
        mixture.add(
                firstKind + FIRST_STENCIL + s,
                stencils[s],
                Binades.log(deviation),
                agreement * 2 - 4f,
                loose,
                history * 16 + agreement * 4 + support);
        mixture.describe(Binades.log(expectedError / deviation) / 2 - 3);
    }

    private static int agreeing(double[] values, int length, double value, double slack) {
        int agreeing = 0;
        for (int i = 0; i < length; i++) {
            agreeing += Math.abs(values[i] - value) <= slack ? 1 : 0;
        }
        return agreeing;
    }

    /** A facet through the pixel and a stencil, with those other neighbours that fit it. */
    private Facet seed(int[] stencil, double actual, double cell) {
        int taken = 1 << stencil[0] | 1 << stencil[1] | 1 << stencil[2];
        if ((window.missing & taken) != 0) {
            return none;
        }
        double[] near = window.near;
        int a = stencil[0];
        int b = stencil[1];
        double determinant = RIGHT[b] * UP[a] - RIGHT[a] * UP[b];
        double across = ((near[b] - actual) * UP[a] - (near[a] - actual) * UP[b]) / determinant;
        double down = ((near[b] - actual) * RIGHT[a] - (near[a] - actual) * RIGHT[b]) / determinant;
        Facet facet = new Facet(x, y, window.anchor + actual, across, down);
        facet.add(x, y, window.anchor, actual);
        for (int i : stencil) {
            facet.add(x + RIGHT[i], y - UP[i], window.anchor, near[i]);
        }
        for (int i = 0; i < CoordinateWindow.SIZE; i++) {
            int column = x + RIGHT[i];
            int row = y - UP[i];
            if (((taken | window.missing) >> i & 1) == 0) {
                double excess = Math.max(0, Math.abs(near[i] - facet.predict(column, row, window.anchor)) / cell - 0.5);
                if (excess * excess <= TOLERANCE * TOLERANCE * uncertainty(facet, facet.leverage(column, row))) {
                    facet.add(column, row, window.anchor, near[i]);
                    taken |= 1 << i;
                }
            }
        }
        for (int i = 0; i < CoordinateWindow.SIZE; i++) {
            Facet[] row = rows[UP[i]];
            if ((taken >> i & 1) == 1 && row[x + REACH + RIGHT[i]].count() < facet.count()) {
                row[x + REACH + RIGHT[i]] = facet;
            }
        }
        return facet;
    }
}
