package org.intarsia.coder.relief;

import org.intarsia.region.Chain;
import org.intarsia.region.ChainTracer;
import org.intarsia.region.Regions;

/**
 * A partition's cracks, chain after chain, and where the contour's true curve passes each. A crack's line is the row or
 * column of pixels that crosses it; place 0 on it is the pixel to the crack's right, and -1 the one to its left. A pixel
 * meets a contour once along its row and once along its column, and the shares of the two cracks add up to 1.
 */
public final class Edges {
    /** How many pixels a line has on each side, at most. */
    public static final int DEPTH = 6;

    /** What comes just before a crack. */
    static final int NOTHING_NEW = 0;

    public static final int CHAIN_START = 1;
    static final int LONG_RUN_START = 2;
    static final int LONG_RUN_END = 3;
    static final int EVENTS = 4;

    private static final int LONG_RUN = 6;

    /** A partition with more cracks than one for this many pixels has no curves to speak of, and is given no edges. */
    private static final int PIXELS_PER_CRACK = 2;

    private final int[] rightPixels;
    private final int[] strides;
    private final byte[] firstPlaces;
    private final byte[] endPlaces;
    private final byte[] events;
    private final float[] offsets;
    private final float[] cosines;
    private int count;

    private Edges(int cracks) {
        rightPixels = new int[cracks];
        strides = new int[cracks];
        firstPlaces = new byte[cracks];
        endPlaces = new byte[cracks];
        events = new byte[cracks];
        offsets = new float[cracks];
        cosines = new float[cracks];
    }

    public static Edges none() {
        return new Edges(0);
    }

    public static Edges of(Regions regions) {
        int cracks = regions.cracks();
        if (cracks > regions.ids().length / PIXELS_PER_CRACK) {
            return none();
        }
        Edges edges = new Edges(cracks);
        CurveFit curve = new CurveFit();
        ChainTracer.trace(
                regions.width(), regions.height(), regions.ids(), false, chain -> edges.add(chain, curve, regions));
        return edges;
    }

    public int count() {
        return count;
    }

    public int pixel(int crack, int place) {
        return rightPixels[crack] + place * strides[crack];
    }

    /** A line reaches as far as the crack's two regions do. */
    public int firstPlace(int crack) {
        return firstPlaces[crack];
    }

    public int endPlace(int crack) {
        return endPlaces[crack];
    }

    public int event(int crack) {
        return events[crack];
    }

    public float share(int crack) {
        return cosines[crack] * cosines[crack];
    }

    /** How far a pixel lies inside its own side of the curve, once the curve is shifted to the right. */
    public float distance(int crack, int place, float shift) {
        float rightwards = (place + 0.5f - offsets[crack]) * cosines[crack] - shift;
        return place >= 0 ? rightwards : -rightwards;
    }

    private void add(Chain chain, CurveFit curve, Regions regions) {
        byte[] headings = chain.headings();
        curve.follow(chain);
        int x = chain.x();
        int y = chain.y();
        int runStart = 0;
        for (int i = 0; i < headings.length; i++, count++) {
            int dx = Chain.dx(headings[i]);
            int dy = Chain.dy(headings[i]);
            int rightX = x + Math.min(0, dx - dy);
            int rightY = y + Math.min(0, dx + dy);
            rightPixels[count] = rightY * regions.width() + rightX;
            strides[count] = dx * regions.width() - dy;
            endPlaces[count] = (byte) depth(regions, rightX, rightY, -dy, dx);
            firstPlaces[count] = (byte) -depth(regions, rightX + dy, rightY - dx, dy, -dx);
            if (i == 0) {
                events[count] = CHAIN_START;
            } else if (headings[i] != headings[i - 1]) {
                events[count] = (byte)
                        (startsLongRun(headings, i)
                                ? LONG_RUN_START
                                : i - runStart >= LONG_RUN ? LONG_RUN_END : NOTHING_NEW);
                runStart = i;
            }
            curve.fitAt(i);
            offsets[count] = (float) curve.offset;
            cosines[count] = (float) curve.cosine;
            x += dx;
            y += dy;
        }
    }

    private static boolean startsLongRun(byte[] headings, int from) {
        int run = 1;
        while (run < LONG_RUN && from + run < headings.length && headings[from + run] == headings[from]) {
            run++;
        }
        return run == LONG_RUN;
    }

    private static int depth(Regions regions, int fromX, int fromY, int dx, int dy) {
        int region = regions.ids()[fromY * regions.width() + fromX];
        for (int depth = 1; depth < DEPTH; depth++) {
            int x = fromX + depth * dx;
            int y = fromY + depth * dy;
            boolean inFrame = x >= 0 && y >= 0 && x < regions.width() && y < regions.height();
            if (!inFrame || regions.ids()[y * regions.width() + x] != region) {
                return depth;
            }
        }
        return DEPTH;
    }
}
