package org.intarsia.segment.morphology;

import org.intarsia.picture.Interruption;

/**
 * Reconstruction by dilation over 4-connected pixels, after Vincent: two sweeps do most of it, and a queue the rest.
 * The queue serves the highest levels first, so each pixel rises only once more and the time is linear.
 */
final class Reconstruction {
    private final int width;
    private final int[] ceiling;
    private final int[] levels;
    private final int highest;
    private final LevelQueue queue;

    private Reconstruction(GreyImage marker, int[] ceiling) {
        this.width = marker.width();
        this.ceiling = ceiling;
        this.levels = new int[ceiling.length];
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int i = 0; i < levels.length; i++) {
            levels[i] = Math.min(marker.levels()[i], ceiling[i]);
            least = Math.min(least, levels[i]);
            most = Math.max(most, levels[i]);
        }
        this.highest = most;
        this.queue = new LevelQueue(most - least + 1);
    }

    static int[] under(GreyImage marker, int[] ceiling) {
        Reconstruction reconstruction = new Reconstruction(marker, ceiling);
        reconstruction.sweepDown();
        reconstruction.sweepUp();
        reconstruction.spread();
        return reconstruction.levels;
    }

    private void sweepDown() {
        for (int row = 0; row < levels.length; row += width) {
            Interruption.check();
            int level = Integer.MIN_VALUE;
            for (int i = row; i < row + width; i++) {
                level = Math.max(level, Math.max(levels[i], levels[row > 0 ? i - width : i]));
                level = Math.min(level, ceiling[i]);
                levels[i] = level;
            }
        }
    }

    private void sweepUp() {
        for (int row = levels.length - width; row >= 0; row -= width) {
            int level = Integer.MIN_VALUE;
            for (int i = row + width - 1; i >= row; i--) {
                int below = i + width < levels.length ? i + width : i;
                level = Math.min(Math.max(level, Math.max(levels[i], levels[below])), ceiling[i]);
                levels[i] = level;
                if (canRise(below, level) || (i + 1 < row + width && canRise(i + 1, level))) {
                    queue.add(highest - level, i);
                }
            }
        }
    }

    private void spread() {
        while (!queue.isEmpty()) {
            int pixel = queue.remove();
            int x = pixel % width;
            int level = levels[pixel];
            raise(x > 0 ? pixel - 1 : pixel, level);
            raise(x + 1 < width ? pixel + 1 : pixel, level);
            raise(pixel >= width ? pixel - width : pixel, level);
            raise(pixel + width < levels.length ? pixel + width : pixel, level);
        }
    }

    private void raise(int pixel, int level) {
        if (canRise(pixel, level)) {
            levels[pixel] = Math.min(level, ceiling[pixel]);
            queue.add(highest - levels[pixel], pixel);
        }
    }

    private boolean canRise(int pixel, int level) {
        return levels[pixel] < Math.min(level, ceiling[pixel]);
    }
}
