package org.intarsia.coder.smooth;

import java.util.Arrays;
import org.intarsia.picture.Layout;
import org.intarsia.region.Regions;
import org.intarsia.surface.Polynomial;
import org.intarsia.surface.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The surfaces that a region may start from, given those already decoded: the mean along its border; the surface of
 * the region before it; that of the neighbour with the longest border; and those that lie beyond its neighbours, since
 * a background shows on both sides of whatever stands before it.
 */
final class SurfacePredictions {
    static final int MOST = 5;

    /** A smaller region's polynomial is not kept, which bounds memory; it predicts by its first pixel. */
    private static final int KEPT_AREA = 4;

    /** How many pixels beyond a region are searched for a background. */
    private static final int SIGHT = 96;

    private static final int[] STEP_X = {-1, 1, 0, 0};
    private static final int[] STEP_Y = {0, 0, -1, 1};

    private final Layout layout;
    private final int[] ids;
    private final float[][] decoded;
    private final Polynomial[] @Nullable [] surfaces;

    /** A pixel of each region already decoded, and -1 for the others. */
    private final int[] anchors;

    /** For each region, the last one found to border it, and by how many cracks. */
    private final int[] bordered;

    private final int[] cracks;
    private final int[] sources = new int[MOST];
    private final double[] borderMeans;
    private int count;
    private int previous = -1;

    SurfacePredictions(Layout layout, Regions regions, float[][] decoded) {
        this.layout = layout;
        this.ids = regions.ids();
        this.decoded = decoded;
        this.surfaces = new Polynomial[regions.count()][];
        this.anchors = new int[regions.count()];
        this.bordered = new int[regions.count()];
        this.cracks = new int[regions.count()];
        this.borderMeans = new double[layout.channels()];
        Arrays.fill(anchors, -1);
        Arrays.fill(bordered, -1);
    }

    /** Lists the predictions for the region that has these pixels, and returns how many there are. */
    int gather(int[] pixels, int area) {
        count = 1;
        offer(previous);
        offer(surveyBorder(pixels, area));
        for (int side = 0; side < STEP_X.length; side++) {
            offer(beyond(pixels[area / 2], side));
        }
        return count;
    }

    /** A prediction about the given origin, with coefficients that the caller may change. */
    Polynomial get(int prediction, int channel, int x, int y) {
        if (prediction == 0) {
            return Polynomial.constant(x, y, borderMeans[channel]);
        }
        Polynomial[] surface = surfaces[sources[prediction]];
        return surface == null
                ? Polynomial.constant(x, y, decoded[channel][anchors[sources[prediction]]])
                : surface[channel].about(x, y);
    }

    /** Notes a region that has been decoded. */
    void record(int[] pixels, int area, Polynomial[] surface) {
        previous = ids[pixels[0]];
        anchors[previous] = pixels[0];
        surfaces[previous] = area >= KEPT_AREA ? surface : null;
    }

    private void offer(int region) {
        boolean isNew = region >= 0 && count < MOST;
        for (int i = 1; i < count; i++) {
            isNew &= sources[i] != region;
        }
        if (isNew) {
            sources[count++] = region;
        }
    }

    /** Finds the means along the decoded part of the border, and returns the region with most of it, or -1. */
    private int surveyBorder(int[] pixels, int area) {
        int region = ids[pixels[0]];
        int longest = -1;
        int total = 0;
        Arrays.fill(borderMeans, 0);
        for (int i = 0; i < area; i++) {
            if (isInner(pixels[i], region)) {
                continue;
            }
            int x = pixels[i] % layout.width();
            int y = pixels[i] / layout.width();
            for (int side = 0; side < STEP_X.length; side++) {
                int beside = pixelAt(x + STEP_X[side], y + STEP_Y[side]);
                int other = beside < 0 ? region : ids[beside];
                if (other == region || anchors[other] < 0) {
                    continue;
                }
                cracks[other] = bordered[other] == region ? cracks[other] + 1 : 1;
                bordered[other] = region;
                longest = longest < 0 || cracks[other] > cracks[longest] ? other : longest;
                total++;
                for (int c = 0; c < borderMeans.length; c++) {
                    borderMeans[c] += decoded[c][beside];
                }
            }
        }
        for (int c = 0; c < borderMeans.length; c++) {
            borderMeans[c] = total > 0 ? borderMeans[c] / total : Signal.middle(layout, c);
        }
        return longest;
    }

    /** Spares most pixels a division. One at the end of a row that passes has no other region beside it either. */
    private boolean isInner(int pixel, int region) {
        int width = layout.width();
        return pixel >= width
                && pixel < ids.length - width
                && ids[pixel - 1] == region
                && ids[pixel + 1] == region
                && ids[pixel - width] == region
                && ids[pixel + width] == region;
    }

    /** The first decoded region in one direction that does not border the pixel's own, or -1. */
    private int beyond(int from, int side) {
        int region = ids[from];
        int x = from % layout.width();
        int y = from / layout.width();
        int seen = 0;
        for (int pixel = from; pixel >= 0 && seen <= SIGHT; pixel = pixelAt(x, y)) {
            int other = ids[pixel];
            if (anchors[other] >= 0 && bordered[other] != region) {
                return other;
            }
            seen += other == region ? 0 : 1;
            x += STEP_X[side];
            y += STEP_Y[side];
        }
        return -1;
    }

    private int pixelAt(int x, int y) {
        return x < 0 || y < 0 || x >= layout.width() || y >= layout.height() ? -1 : y * layout.width() + x;
    }
}
