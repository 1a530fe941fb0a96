package org.intarsia.contour.polygon;

/** A move between corners. It lies on a square ring round the origin, whose eight half-sides run clockwise from east. */
record Step(int dx, int dy) {
    static final Step NONE = new Step(0, 0);
    static final int OCTANTS = 8;

    static Step onRing(int radius, int octant, int offset) {
        Step step = octant % 2 == 0 ? new Step(radius, offset) : new Step(radius - offset, radius);
        for (int quarter = 0; quarter < octant / 2; quarter++) {
            step = new Step(-step.dy, step.dx);
        }
        return step;
    }

    int radius() {
        return Math.max(Math.abs(dx), Math.abs(dy));
    }

    int octant() {
        if (radius() == 0) {
            return 0;
        }
        return dx > 0 && dy >= 0 ? (dy < dx ? 0 : 1) : 2 + turnedBack().octant();
    }

    /** How far along its half-side it lies, from 0 to one less than the radius. */
    int offset() {
        if (radius() == 0) {
            return 0;
        }
        return dx > 0 && dy >= 0 ? (dy < dx ? dy : dy - dx) : turnedBack().offset();
    }

    private Step turnedBack() {
        return new Step(dy, -dx);
    }
}
