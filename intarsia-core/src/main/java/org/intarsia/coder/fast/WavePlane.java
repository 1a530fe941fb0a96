package org.intarsia.coder.fast;

/**
 * The last few waves of one quantity. Each is also kept moved down by one and two rows, so that a neighbour has the
 * lane of the pixel that looks at it: the JIT vectorises a loop only if all its arrays share one index.
 */
final class WavePlane {
    /** The lane of the top row. */
    static final int MARGIN = 2;

    /** By age, rows up, and lane. */
    private final int[][][] waves;

    /** Keeps so many waves before the current one, for neighbours up to so many rows above. */
    WavePlane(int height, int age, int rowsUp) {
        waves = new int[age + 1][rowsUp + 1][MARGIN + height + 1];
    }

    /** The values that lie so many columns to the right of each pixel of the current wave, and so many rows above. */
    int[] at(int right, int up) {
        return waves[2 * up - right][up];
    }

    /** Ends the current wave, which has these lanes. Its ends are repeated, to stand for pixels outside the tile. */
    void advance(int from, int to) {
        int[][] copies = waves[0];
        int[] wave = copies[0];
        wave[from - 2] = wave[from];
        wave[from - 1] = wave[from];
        wave[to] = wave[to - 1];
        for (int up = 1; up < copies.length; up++) {
            System.arraycopy(wave, from - up, copies[up], from, Math.min(to + 1 + up, wave.length) - from);
        }
        int[][] oldest = waves[waves.length - 1];
        System.arraycopy(waves, 0, waves, 1, waves.length - 1);
        waves[0] = oldest;
    }
}
