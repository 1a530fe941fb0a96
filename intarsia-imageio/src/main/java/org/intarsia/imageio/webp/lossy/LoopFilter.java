package org.intarsia.imageio.webp.lossy;

/** Smooths the edges between blocks (section 15). Samples before an edge are p0, p1 and so on; those after it, q. */
final class LoopFilter {
    private static final int SUBBLOCK = 4;

    private final boolean simple;
    private final int sharpness;
    private int interiorLimit;
    private int varianceThreshold;

    LoopFilter(boolean simple, int sharpness) {
        this.simple = simple;
        this.sharpness = sharpness;
    }

    /** Filters a macroblock's left and top edges, and those between its subblocks if {@code inside}. */
    void apply(Plane plane, int column, int row, int level, boolean inside) {
        interiorLimit = sharpness == 0 ? level : Math.min(9 - sharpness, level >> (sharpness > 4 ? 2 : 1));
        interiorLimit = Math.max(1, interiorLimit);
        varianceThreshold = level >= 40 ? 2 : level >= 15 ? 1 : 0;
        int at = plane.macroblock(column, row);
        int last = inside ? plane.side - SUBBLOCK : 0;
        for (int x = column > 0 ? 0 : SUBBLOCK; x <= last; x += SUBBLOCK) {
            edge(plane, at + x, 1, plane.stride, level, x == 0);
        }
        for (int y = row > 0 ? 0 : SUBBLOCK; y <= last; y += SUBBLOCK) {
            edge(plane, at + y * plane.stride, plane.stride, 1, level, y == 0);
        }
    }

    private void edge(Plane plane, int start, int across, int along, int level, boolean outer) {
        int edgeLimit = 2 * (outer ? level + 2 : level) + interiorLimit;
        for (int i = 0, at = start; i < plane.side; i++, at += along) {
            int p1 = plane.get(at - 2 * across);
            int p0 = plane.get(at - across);
            int q0 = plane.get(at);
            int q1 = plane.get(at + across);
            if (2 * Math.abs(p0 - q0) + (Math.abs(p1 - q1) >> 1) > edgeLimit) {
                continue;
            }
            int variance = Math.max(Math.abs(p1 - p0), Math.abs(q1 - q0));
            if (!simple && (variance > interiorLimit || isRough(plane, at, across))) {
                continue;
            }
            int step = signedByte(3 * (q0 - p0) + signedByte(p1 - q1));
            if (simple || variance > varianceThreshold) {
                adjustNearest(plane, at, across, step);
            } else if (outer) {
                draw(plane, at - across, at, (27 * step + 63) >> 7);
                draw(plane, at - 2 * across, at + across, (18 * step + 63) >> 7);
                draw(plane, at - 3 * across, at + 2 * across, (9 * step + 63) >> 7);
            } else {
                int moved = adjustNearest(plane, at, across, signedByte(3 * (q0 - p0)));
                draw(plane, at - 2 * across, at + across, (moved + 1) >> 1);
            }
        }
    }

    private boolean isRough(Plane plane, int at, int across) {
        return isRoughOutwards(plane, at - 2 * across, -across) || isRoughOutwards(plane, at + across, across);
    }

    private boolean isRoughOutwards(Plane plane, int at, int outwards) {
        int middle = plane.get(at + outwards);
        return Math.abs(middle - plane.get(at)) > interiorLimit
                || Math.abs(middle - plane.get(at + 2 * outwards)) > interiorLimit;
    }

    /** Moves p0 and q0 towards each other, and returns by how much q0 moved. */
    private static int adjustNearest(Plane plane, int at, int across, int step) {
        int moved = signedByte(step + 4) >> 3;
        plane.put(at, plane.get(at) - moved);
        plane.put(at - across, plane.get(at - across) + (signedByte(step + 3) >> 3));
        return moved;
    }

    /** Draws a pair of samples together. */
    private static void draw(Plane plane, int p, int q, int amount) {
        plane.put(p, plane.get(p) + amount);
        plane.put(q, plane.get(q) - amount);
    }

    private static int signedByte(int value) {
        return Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, value));
    }
}
