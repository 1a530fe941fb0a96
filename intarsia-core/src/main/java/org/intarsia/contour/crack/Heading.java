package org.intarsia.contour.crack;

/** The four ways along a crack, numbered clockwise, and the turns between them. */
public final class Heading {
    public static final int EAST = 0;
    public static final int SOUTH = 1;
    public static final int WEST = 2;
    public static final int NORTH = 3;
    public static final int COUNT = 4;

    public static final int STRAIGHT = 0;
    public static final int RIGHT = 1;
    public static final int BACK = 2;
    public static final int LEFT = 3;

    private Heading() {}

    public static int turned(int heading, int turn) {
        return (heading + turn) & 3;
    }

    public static int opposite(int heading) {
        return heading ^ BACK;
    }

    /** The turn that leads from one heading to another. */
    public static int turn(int from, int to) {
        return (to - from) & 3;
    }

    public static int mirrored(int turn) {
        return -turn & 3;
    }

    public static int dx(int heading) {
        return (1 - heading) & ((heading & 1) - 1);
    }

    public static int dy(int heading) {
        return (2 - heading) & -(heading & 1);
    }

    /** One bit for each heading in which a crack leaves an inner corner of a row-major map. */
    public static int cracksAt(int[] values, int width, int x, int y) {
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
