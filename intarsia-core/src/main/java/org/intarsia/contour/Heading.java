package org.intarsia.contour;

/** The four ways along a crack, numbered clockwise, and the turns between them. */
final class Heading {
    static final int EAST = 0;
    static final int SOUTH = 1;
    static final int WEST = 2;
    static final int NORTH = 3;
    static final int COUNT = 4;

    static final int STRAIGHT = 0;
    static final int RIGHT = 1;
    static final int BACK = 2;
    static final int LEFT = 3;

    private Heading() {}

    static int turned(int heading, int turn) {
        return (heading + turn) & 3;
    }

    static int opposite(int heading) {
        return heading ^ BACK;
    }

    /** The turn that leads from one heading to another. */
    static int turn(int from, int to) {
        return (to - from) & 3;
    }

    static int mirrored(int turn) {
        return -turn & 3;
    }

    static int dx(int heading) {
        return (1 - heading) & ((heading & 1) - 1);
    }

    static int dy(int heading) {
        return (2 - heading) & -(heading & 1);
    }

    /** One bit for each heading in which a crack leaves an inner corner of a row-major map. */
    static int cracksAt(int[] values, int width, int x, int y) {
        int southEast = values[y * width + x];
        int southWest = values[y * width + x - 1];
        int northEast = values[(y - 1) * width + x];
        int northWest = values[(y - 1) * width + x - 1];
        return (northEast != southEast ? 1 << EAST : 0)
                | (southWest != southEast ? 1 << SOUTH : 0)
                | (northWest != southWest ? 1 << WEST : 0)
                | (northWest != northEast ? 1 << NORTH : 0);
    }
}
