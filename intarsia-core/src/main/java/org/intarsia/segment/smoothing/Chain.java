package org.intarsia.segment.smoothing;

/**
 * The contour between two regions from one junction to the next, or all the way round an island, as steps from corner
 * to corner. Corner (x, y) is the top left one of pixel (x, y).
 *
 * @param left the region on the left hand
 */
public record Chain(int x, int y, byte[] headings, int left, int right) {
    static final int EAST = 0;
    static final int SOUTH = 1;
    static final int WEST = 2;
    static final int NORTH = 3;

    static final int STRAIGHT = 0;
    static final int RIGHT = 1;
    static final int BACK = 2;

    public static int dx(int heading) {
        return heading == EAST ? 1 : heading == WEST ? -1 : 0;
    }

    public static int dy(int heading) {
        return heading == SOUTH ? 1 : heading == NORTH ? -1 : 0;
    }

    static int turn(int from, int to) {
        return (to - from) & 3;
    }

    static int opposite(int heading) {
        return heading ^ BACK;
    }
}
