package org.intarsia.fill;

/** For every pixel, a known pixel that is nearest or very nearly so, found in two raster sweeps. */
final class NearestKnown {
    private static final int NONE = -1;

    private final int width;
    private final int height;
    private final int[] sources;

    /** At least one pixel must be known. */
    NearestKnown(int width, boolean[] known) {
        this.width = width;
        height = known.length / width;
        sources = new int[known.length];
        for (int i = 0; i < known.length; i++) {
            sources[i] = known[i] ? i : NONE;
        }
        for (int y = 0; y < height; y++) {
            sweepRow(y, y - 1, known);
        }
        for (int y = height - 2; y >= 0; y--) {
            sweepRow(y, y + 1, known);
        }
    }

    int source(int pixel) {
        return sources[pixel];
    }

    /** The known pixel nearest to a point, which is first moved inside the picture. */
    int source(float x, float y) {
        int column = Math.max(0, Math.min(width - 1, Math.round(x)));
        return sources[Math.max(0, Math.min(height - 1, Math.round(y))) * width + column];
    }

    float distance(int pixel) {
        return (float) Math.sqrt((double) squaredDistance(pixel, sources[pixel]));
    }

    private void sweepRow(int y, int doneRow, boolean[] known) {
        for (int x = 0; x < width; x++) {
            int pixel = y * width + x;
            if (!known[pixel]) {
                for (int from = Math.max(0, x - 1); doneRow >= 0 && from <= Math.min(width - 1, x + 1); from++) {
                    offer(pixel, sources[doneRow * width + from]);
                }
                offer(pixel, x > 0 ? sources[pixel - 1] : NONE);
            }
        }
        for (int pixel = y * width + width - 2; pixel >= y * width; pixel--) {
            if (!known[pixel]) {
                offer(pixel, sources[pixel + 1]);
            }
        }
    }

    private void offer(int pixel, int source) {
        if (source != NONE
                && source != sources[pixel]
                && (sources[pixel] == NONE
                        || squaredDistance(pixel, source) < squaredDistance(pixel, sources[pixel]))) {
            sources[pixel] = source;
        }
    }

    private long squaredDistance(int a, int b) {
        int dx = a % width - b % width;
        int dy = a / width - b / width;
        return (long) dx * dx + (long) dy * dy;
    }
}
