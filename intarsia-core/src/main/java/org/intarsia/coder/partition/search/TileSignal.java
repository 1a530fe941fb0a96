package org.intarsia.coder.partition.search;

import java.util.Arrays;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.segment.merge.DepthJumps;
import org.intarsia.surface.Signal;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A tile as the region coders see it.
 *
 * @param filled the samples, with each hole given the values nearest to it
 * @param signal the same for fitting, in which holes weigh nothing
 * @param keepsJumps whether this is a depth map (grey, with a no-data value), whose jumps must all stay contours
 */
public record TileSignal(Planes filled, Signal signal, boolean keepsJumps) {
    /** About the square of a quantiser's step, over the price of a bit. */
    private static final double SQUARED_STEP = 9;

    public static TileSignal of(LossyTile tile) {
        boolean[] holes = tile.guide().holes();
        Planes filled = holes == null ? tile.planes() : fill(tile.planes(), holes);

        return new TileSignal(filled, Signal.of(filled, weights(tile)), isDepth(tile));
    }

    /** Whether the tile is grey with a no-data value. */
    public static boolean isDepth(LossyTile tile) {
        return tile.planes().channels() == 1 && tile.settings().has(Settings.Option.NO_DATA);
    }

    /** For a coder with one quantiser for all regions: a price at which its steps stay within the least jump. */
    public double quantiserPrice(double lambda) {
        if (!keepsJumps) {
            return lambda;
        }
        double jump = DepthJumps.tolerance(Arrays.stream(filled.plane(0)).min().orElseThrow());
        return Math.min(lambda, jump * jump / SQUARED_STEP);
    }

    private static float @Nullable [] weights(LossyTile tile) {
        boolean[] holes = tile.guide().holes();
        Regions regions = tile.guide().regions();
        double[] importance = tile.importance();
        if (holes == null && importance == null) {
            return null;
        }
        float[] weights = new float[tile.planes().layout().pixels()];
        for (int i = 0; i < weights.length; i++) {
            if (holes == null || !holes[i]) {
                weights[i] = importance == null || regions == null ? 1 : (float) importance[regions.ids()[i]];
            }
        }
        return weights;
    }

    /** Spreads the known pixels into the holes, breadth first. */
    private static Planes fill(Planes planes, boolean[] holes) {
        Planes filled = planes.copy();
        boolean[] open = holes.clone();
        int width = planes.width();
        int[] queue = new int[holes.length];
        int queued = 0;
        for (int i = 0; i < holes.length; i++) {
            if (!holes[i]) {
                queue[queued++] = i;
            }
        }
        int[] strides = {-1, 1, -width, width};
        for (int next = 0; next < queued && queued < holes.length; next++) {
            int pixel = queue[next];
            for (int side = 0; side < strides.length; side++) {
                int beside = pixel + strides[side];
                if (beside >= 0
                        && beside < open.length
                        && open[beside]
                        && (side > 1 || beside / width == pixel / width)) {
                    open[beside] = false;
                    queue[queued++] = beside;
                    for (int c = 0; c < planes.channels(); c++) {
                        filled.plane(c)[beside] = filled.plane(c)[pixel];
                    }
                }
            }
        }
        return filled;
    }
}
