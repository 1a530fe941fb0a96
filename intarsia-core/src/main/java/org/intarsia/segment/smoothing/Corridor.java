package org.intarsia.segment.smoothing;

import java.util.Arrays;
import org.intarsia.region.Chain;

/**
 * The room in which a stretch of a chain may move. The stretch never steps against one heading, so it crosses each
 * column of pixels once, at some level; "column" and "level" are turned to suit that heading. A level is worth, in
 * bits, the error of the pixels that would change hands if the contour crossed there.
 */
final class Corridor {
    /** How many pixels a contour may stray in one pass. */
    private static final int RADIUS = 3;

    /** No detour is considered that costs more than this many bits in a single column. */
    private static final float MAX_TOLL = 9;

    private final EditablePartition canvas;
    private final MoveErrors errors;
    private final double lambda;

    int columns;
    int forward;

    /** The heading in which levels rise. */
    int upward;

    /** The level at the start, then where each column is crossed, then at the end. */
    int[] levels = new int[0];

    int[] lowest = new int[0];
    int[] highest = new int[0];
    private int[] offsets = new int[0];
    private float[] tolls = new float[0];
    private int firstColumn;
    private int regionBelow;
    private int regionAbove;

    Corridor(EditablePartition canvas, MoveErrors errors, double lambda) {
        this.canvas = canvas;
        this.errors = errors;
        this.lambda = lambda;
    }

    /** Takes the steps from {@code from} up to {@code end}, which start at corner (x, y). Tells if there is room. */
    boolean open(Chain chain, int from, int end, int x, int y, int heading) {
        boolean horizontal = Chain.dy(heading) == 0;
        forward = heading;
        upward = horizontal ? Chain.SOUTH : Chain.EAST;
        firstColumn = (horizontal ? x : y) + Math.min(0, Chain.dx(heading) + Chain.dy(heading));
        boolean risesToTheRight = Chain.turn(forward, upward) == Chain.RIGHT;
        regionAbove = risesToTheRight ? chain.right() : chain.left();
        regionBelow = risesToTheRight ? chain.left() : chain.right();
        if (levels.length < end - from + 2) {
            levels = new int[2 * (end - from + 2)];
            lowest = new int[levels.length];
            highest = new int[levels.length];
            offsets = new int[levels.length];
        }
        int level = horizontal ? y : x;
        levels[0] = level;
        columns = 0;
        for (int i = from; i < end; i++) {
            if (chain.headings()[i] == forward) {
                levels[++columns] = level;
            } else {
                level += chain.headings()[i] == upward ? 1 : -1;
            }
        }
        levels[columns + 1] = level;
        int used = 0;
        for (int column = 1; column <= columns; column++) {
            used = survey(column, used, horizontal ? canvas.height() : canvas.width());
        }
        return used > columns;
    }

    float toll(int column, int level) {
        return tolls[offsets[column] + level];
    }

    /** Moves the contour to other levels, one run of displaced columns at a time. */
    void moveTo(int[] wanted) {
        int column = 1;
        while (column <= columns) {
            int side = Integer.signum(wanted[column] - levels[column]);
            for (; column <= columns && Integer.signum(wanted[column] - levels[column]) == side; column++) {
                for (int level = levels[column]; level != wanted[column]; level += side) {
                    int row = side > 0 ? level : level - 1;
                    canvas.stage(x(column, row), y(column, row));
                }
            }
            canvas.moveStaged(side > 0 ? regionAbove : regionBelow, side > 0 ? regionBelow : regionAbove);
        }
    }

    private int survey(int column, int used, int size) {
        int level = levels[column];
        int least = level;
        int most = level;
        for (int near = Math.max(0, column - RADIUS); near <= Math.min(columns + 1, column + RADIUS); near++) {
            least = Math.min(least, levels[near]);
            most = Math.max(most, levels[near]);
        }
        least = Math.max(1, Math.min(least, level - RADIUS));
        most = Math.min(size - 1, Math.max(most, level + RADIUS));
        if (tolls.length <= used + most - least) {
            tolls = Arrays.copyOf(tolls, 2 * (used + most - least + 1));
        }
        offsets[column] = used - least;
        tolls[offsets[column] + level] = 0;
        lowest[column] = reach(column, least, -1, regionBelow, regionAbove);
        highest[column] = reach(column, most, 1, regionAbove, regionBelow);
        int room = highest[column] - lowest[column] + 1;
        System.arraycopy(tolls, offsets[column] + lowest[column], tolls, used, room);
        offsets[column] = used - lowest[column];
        return used + room;
    }

    /** Notes the tolls in one direction, and returns the last level worth trying. */
    private int reach(int column, int limit, int side, int from, int to) {
        int level = levels[column];
        double toll = 0;
        for (; level != limit; level += side) {
            int row = side > 0 ? level : level - 1;
            int x = x(column, row);
            int y = y(column, row);
            if (canvas.at(x, y) != from || canvas.at(x(column, row + side), y(column, row + side)) != from) {
                break;
            }
            toll += errors.ofMove(x, y, from, to) / lambda;
            if (toll > MAX_TOLL) {
                break;
            }
            // A gain beyond any price of steps would only cost the sums their precision.
            tolls[offsets[column] + level + side] = (float) Math.max(toll, -MAX_TOLL * MAX_TOLL);
        }
        return level;
    }

    private int x(int column, int row) {
        return upward == Chain.SOUTH ? firstColumn + (column - 1) * Chain.dx(forward) : row;
    }

    private int y(int column, int row) {
        return upward == Chain.SOUTH ? row : firstColumn + (column - 1) * Chain.dy(forward);
    }
}
