package org.intarsia.coder.dirichlet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.region.Regions;
import org.jspecify.annotations.Nullable;

/** The pixels of each region that touch another region or the picture's border, strung along its contours. */
public final class Rims {
    /** North, east, south and west. */
    private static final int[] STEP_X = {0, 1, 0, -1};

    private static final int[] STEP_Y = {-1, 0, 1, 0};
    private static final int SIDES = 4;

    /**
     * The rim pixels that one closed contour is the first to pass, clockwise round the region.
     *
     * @param depth how many pixels the region has inside for each on its rim
     */
    public record Loop(int region, int[] pixels, double depth) {}

    public final Regions regions;
    public final List<Loop> loops = new ArrayList<>();

    /** The pixels that are neither on a rim nor holes. */
    public final boolean[] inside;

    private final byte[] walked;

    /** Each region is all hole or none; holes have no rims. */
    public Rims(Regions regions, boolean @Nullable [] holes) {
        this.regions = regions;
        int[] ids = regions.ids();
        inside = new boolean[ids.length];
        walked = new byte[ids.length];
        List<int[]> strings = new ArrayList<>();
        int[] rimSizes = new int[regions.count()];
        for (int pixel = 0; pixel < ids.length; pixel++) {
            if (holes == null || !holes[pixel]) {
                int x = pixel % regions.width();
                int y = pixel / regions.width();
                for (int side = 0; side < SIDES; side++) {
                    if ((walked[pixel] & (1 << side)) == 0 && !holds(ids[pixel], x + STEP_X[side], y + STEP_Y[side])) {
                        strings.add(follow(x, y, side));
                    }
                }
                inside[pixel] = walked[pixel] == 0;
                rimSizes[ids[pixel]] += inside[pixel] ? 0 : 1;
            }
        }
        int[] areas = regions.areas();
        for (int[] pixels : strings) {
            if (pixels.length > 0) {
                int region = ids[pixels[0]];
                loops.add(new Loop(region, pixels, (double) areas[region] / rimSizes[region] - 1));
            }
        }
    }

    private int[] follow(int startX, int startY, int startSide) {
        IntStream.Builder pixels = IntStream.builder();
        int region = regions.ids()[startY * regions.width() + startX];
        int x = startX;
        int y = startY;
        int side = startSide;
        do {
            int pixel = y * regions.width() + x;
            if (walked[pixel] == 0) {
                pixels.add(pixel);
            }
            walked[pixel] |= (byte) (1 << side);
            int heading = (side + 1) % SIDES;
            if (holds(region, x + STEP_X[heading], y + STEP_Y[heading])) {
                x += STEP_X[heading];
                y += STEP_Y[heading];
                if (holds(region, x + STEP_X[side], y + STEP_Y[side])) {
                    x += STEP_X[side];
                    y += STEP_Y[side];
                    side = (side + SIDES - 1) % SIDES;
                }
            } else {
                side = heading;
            }
        } while (x != startX || y != startY || side != startSide);
        return pixels.build().toArray();
    }

    private boolean holds(int region, int x, int y) {
        return x >= 0
                && y >= 0
                && x < regions.width()
                && y < regions.height()
                && regions.ids()[y * regions.width() + x] == region;
    }
}
