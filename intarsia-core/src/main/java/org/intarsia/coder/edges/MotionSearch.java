package org.intarsia.coder.edges;

import static org.intarsia.coder.edges.EarlierFrames.ABSENT;

/**
 * Finds the edge of the last frame, in any row, whose course is most like an edge's own. Both sides search alike, so
 * motion costs no bits, and each edge has its own.
 */
final class MotionSearch {
    /** The rows that are tried, from the edge's last one. */
    private static final int[] NEAR = {0, -1, 1, -2, 2};

    /** One row further out is tried on each side, a different one in each of eight rows. */
    private static final int FAR_LEAST = 3;

    private static final int FAR_ROWS = 8;
    private static final int CHANGE_COST = 2;

    /** A match sets the start for new edges if it costs less than this, over a whole course that is not upright. */
    private static final int TRUSTED_COST = 8;

    private final Sweep sweep;
    private final EarlierFrames earlier;
    private final int[] downs = new int[NEAR.length + 4];
    private int trustedDown;

    MotionSearch(Sweep sweep) {
        this.sweep = sweep;
        this.earlier = sweep.earlier;
    }

    /** Takes an edge of the row above, at x between two labels, and returns its counterpart or {@code ABSENT}. */
    int find(Edge edge, int x, int left, int right) {
        Track track = edge.track;
        track.down = edge.age == 0 ? trustedDown : track.down;
        listRows(track.down);
        int best = ABSENT;
        int least = Integer.MAX_VALUE;
        for (int trial = 0; trial < downs.length && least > CHANGE_COST; trial++) {
            int y = sweep.y - 1 + downs[trial];
            int run = y < 0 || y >= sweep.frameHeight ? ABSENT : earlier.counterpart(x + track.across, y, left, right);
            if (run != ABSENT) {
                int change = trial == 0 ? 0 : CHANGE_COST + Math.abs(downs[trial] - downs[0]);
                int cost = 2 * unlikeness(edge.recent, earlier.course(run)) + change;
                if (cost < least) {
                    least = cost;
                    best = run;
                    track.down = downs[trial];
                }
            }
        }
        if (best != ABSENT) {
            track.across = earlier.table.end(best) - x;
            if (edge.age > Long.BYTES && least < TRUSTED_COST && edge.recent != 0) {
                trustedDown = track.down;
            }
        }
        return best;
    }

    private void listRows(int down) {
        int count = 0;
        for (int step : NEAR) {
            downs[count++] = down + step;
        }
        int far = FAR_LEAST + sweep.y % FAR_ROWS;
        downs[count++] = trustedDown;
        downs[count++] = 0;
        downs[count++] = far;
        downs[count] = -far;
    }

    /** The area between two courses that end at one point, each row counting at most 3. */
    private static int unlikeness(long course, long other) {
        int apart = 0;
        int area = 0;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            apart += (byte) (course >> shift) - (byte) (other >> shift);
            area += Math.min(3, Math.abs(apart));
        }
        return area;
    }
}
