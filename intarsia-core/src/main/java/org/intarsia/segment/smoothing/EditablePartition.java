package org.intarsia.segment.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.region.Chain;
import org.intarsia.region.ChainTracer;
import org.intarsia.region.Regions;

/** A partition whose pixels can change hands, but only so that every region stays, and stays in one piece. */
public final class EditablePartition {
    /** The eight neighbours in order round a pixel, those that share a side at the even places. */
    private static final int[] RING_X = {1, 1, 0, -1, -1, -1, 0, 1};

    private static final int[] RING_Y = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final int SIDES = 0b01010101;

    private final int width;
    private final int height;
    private final int[] ids;
    private int[] staged = new int[64];
    private int stagedCount;

    public EditablePartition(Regions regions) {
        width = regions.width();
        height = regions.height();
        ids = regions.ids().clone();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The live map. Regions keep the numbers that they came with. */
    public int[] ids() {
        return ids;
    }

    public Regions toRegions() {
        return Regions.of(width, height, ids);
    }

    /** The region of a pixel, or -1 outside the frame. */
    public int at(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? -1 : ids[y * width + x];
    }

    /** Whether the pixel touches the other region, and its own holds together round it. */
    public boolean canMove(int x, int y, int to) {
        int from = at(x, y);
        int own = 0;
        int theirs = 0;
        for (int place = 0; place < RING_X.length; place++) {
            int id = at(x + RING_X[place], y + RING_Y[place]);
            own |= id == from ? 1 << place : 0;
            theirs |= id == to ? 1 << place : 0;
        }
        int wrapped = own | own << RING_X.length;
        int joinedToNextSide = wrapped & wrapped >> 1 & wrapped >> 2;
        return (theirs & SIDES) != 0 && Integer.bitCount(own & ~joinedToNextSide & SIDES) == 1;
    }

    /** The contours as they are now; see {@link ChainTracer#trace}. */
    List<Chain> chains(boolean backwards) {
        List<Chain> chains = new ArrayList<>();
        ChainTracer.trace(width, height, ids, backwards, chains::add);
        return chains;
    }

    /** Adds a pixel to the set that {@link #moveStaged} moves. */
    void stage(int x, int y) {
        staged = stagedCount < staged.length ? staged : Arrays.copyOf(staged, 2 * stagedCount);
        staged[stagedCount++] = y * width + x;
    }

    /** Moves all of the staged pixels from one region to another, or none, and tells which. */
    boolean moveStaged(int from, int to) {
        int count = stagedCount;
        stagedCount = 0;
        for (int i = 0; i < count; i++) {
            if (ids[staged[i]] != from) {
                return false;
            }
        }
        int moved = 0;
        for (int before = -1; moved > before && moved < count; ) {
            before = moved;
            for (int i = 0; i < count; i++) {
                if (ids[staged[i]] == from && canMove(staged[i] % width, staged[i] / width, to)) {
                    ids[staged[i]] = to;
                    moved++;
                }
            }
        }
        for (int i = 0; moved < count && i < count; i++) {
            ids[staged[i]] = from;
        }
        return moved == count;
    }
}
