package org.intarsia.coder.floats.mixture;

import java.util.Arrays;

/**
 * The coordinates of the pixels above and to the left of the one being coded, each less the <i>anchor</i>, which is the
 * coordinate of the pixel to the west. Neighbours are numbered from the nearest:
 *
 * <pre>
 *          15 13 16
 *       10  7  5  8 11
 *    14  6  2  1  3  9 17
 *    12  4  0  *
 * </pre>
 */
final class CoordinateWindow {
    static final int W = 0;
    static final int N = 1;
    static final int NW = 2;
    static final int NE = 3;
    static final int WW = 4;
    static final int NN = 5;
    static final int NWW = 6;
    static final int NNW = 7;
    static final int NNE = 8;
    static final int NEE = 9;
    static final int NNWW = 10;
    static final int NNEE = 11;
    static final int SIZE = 18;

    /** How far each neighbour lies to the right, and up. */
    static final int[] RIGHT = {-1, 0, -1, 1, -2, 0, -2, -1, 1, 2, -2, 2, -3, 0, -3, -1, 1, 3};

    static final int[] UP = {0, 1, 1, 1, 0, 2, 1, 2, 2, 1, 2, 2, 0, 3, 1, 3, 3, 1};

    /** The rows kept beside the current one, and the margin on either side. */
    static final int REACH = 3;

    final double[] near = new double[SIZE];
    double anchor;

    /** A bit for each neighbour that is marked or outside the tile, and so has only a borrowed coordinate. */
    int missing;

    private final int width;
    private final int stride;

    /** The latest rows, used in turn, with where each starts from the current one up. */
    private final double[] coordinates;

    private final byte[] present;
    private final int[] starts = new int[REACH + 1];

    /** Where each neighbour of the current row's first pixel lies. */
    private final int[] places = new int[SIZE];

    private int y = -1;

    CoordinateWindow(int width, double start) {
        this.width = width;
        stride = width + 2 * REACH;
        coordinates = new double[starts.length * stride];
        present = new byte[coordinates.length];
        Arrays.fill(coordinates, start);
        nextRow();
    }

    /** Turns the oldest of some rows into the current one. */
    static <T> void rotate(T[] rows) {
        T oldest = rows[rows.length - 1];
        System.arraycopy(rows, 0, rows, 1, rows.length - 1);
        rows[0] = oldest;
    }

    /** Looks at a pixel's neighbours, and tells whether they are all equal. */
    boolean load(int x) {
        double west = coordinates[places[W] + x];
        int found = 0;
        long differences = 0;
        for (int i = 0; i < SIZE; i++) {
            double difference = coordinates[places[i] + x] - west;
            near[i] = difference;
            found |= present[places[i] + x] << i;
            differences |= Double.doubleToRawLongBits(difference);
        }
        anchor = west;
        missing = ~found & ((1 << SIZE) - 1);
        return differences << 1 == 0;
    }

    void put(int x, double coordinate) {
        store(x, coordinate);
        present[starts[0] + x] = 1;
    }

    /** A marked pixel borrows the mean of the nearest pixels that are not, or else what the pixel above has. */
    void skip(int x) {
        double sum = 0;
        int count = 0;
        for (int i = W; i <= NE; i++) {
            if (present[places[i] + x] != 0) {
                sum += coordinates[places[i] + x];
                count++;
            }
        }
        store(x, count > 0 ? sum / count : coordinates[places[N] + x]);
        present[starts[0] + x] = 0;
    }

    /** Left of a row lies the first pixel of the row above, and right of a row its own last pixel. */
    void nextRow() {
        y++;
        Arrays.setAll(starts, up -> Math.floorMod(y - up, starts.length) * stride + REACH);
        Arrays.setAll(places, i -> starts[UP[i]] + RIGHT[i]);
        for (int i = 0; i < REACH; i++) {
            coordinates[starts[1] + width + i] = coordinates[starts[1] + width - 1];
            coordinates[starts[0] - 1 - i] = coordinates[starts[1]];
        }
    }

    /** In the top row, a pixel stands in for those above it and to their right. */
    private void store(int x, double coordinate) {
        coordinates[starts[0] + x] = coordinate;
        for (int up = 1; y == 0 && up <= REACH; up++) {
            Arrays.fill(coordinates, starts[up] + x, starts[up] + Math.min(x + 2, width) + REACH, coordinate);
        }
    }
}
