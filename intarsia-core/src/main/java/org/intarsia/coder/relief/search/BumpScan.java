package org.intarsia.coder.relief.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.intarsia.coder.relief.BumpShape;
import org.intarsia.coder.relief.BumpSpline;
import org.intarsia.coder.relief.RegionSpans;
import org.jspecify.annotations.Nullable;

/** Looks over one region's residual, at every shape and place at once, for bumps that might pay. */
final class BumpScan {
    /** A bump's energy is about this share of the sum of its values. */
    private static final float ENERGY_SHARE = 0.32f;

    /** Estimates are rough, so a bump is worth a closer look at this share of its price. */
    private static final double PROMISING = 0.5;

    /** A bump, the error that it might remove, and that less its price. */
    record Prospect(BumpShape shape, int place, double gain, double profit) {}

    private final RegionSpans spans;
    private final int region;
    private final PyramidLevel[] masses;

    BumpScan(RegionSpans spans, int region) {
        this.spans = spans;
        this.region = region;
        this.masses = window(null).products();
    }

    /** The local peaks of gain for each shape, the most profitable first. */
    List<Prospect> survey(float[] residual, BumpPrices prices) {
        PyramidLevel[] products = window(residual).products();
        List<Prospect> prospects = new ArrayList<>();
        for (BumpShape shape : BumpShape.ALL) {
            if (shape.fits(spans.width, spans.height)) {
                findPeaks(shape, products[shape.index()], prices.of(shape, 1), prospects);
            }
        }
        prospects.sort(Comparator.comparingDouble(prospect -> -prospect.profit()));
        return prospects;
    }

    private void findPeaks(BumpShape shape, PyramidLevel products, double price, List<Prospect> prospects) {
        float[] gains = products.values();
        float[] mass = masses[shape.index()].values();
        float least = (float) (PROMISING * price);
        int width = products.width();
        boolean any = false;
        for (int i = 0; i < gains.length; i++) {
            float square = gains[i] * gains[i];
            boolean promising = square > least * ENERGY_SHARE * mass[i]
                    && isOurs(shape, products.left() + i % width, products.top() + i / width);
            gains[i] = promising ? square / (ENERGY_SHARE * mass[i]) : 0;
            any |= promising;
        }
        for (int i = 0; any && i < gains.length; i++) {
            if (gains[i] > 0 && isPeak(gains, i, width)) {
                int place = shape.place(products.left() + i % width, products.top() + i / width, spans.width);
                prospects.add(new Prospect(shape, place, gains[i], gains[i] - price));
            }
        }
    }

    private boolean isOurs(BumpShape shape, int column, int row) {
        return column >= BumpSpline.FIRST_PLACE
                && row >= BumpSpline.FIRST_PLACE
                && column - BumpSpline.FIRST_PLACE < shape.across().places(spans.width)
                && row - BumpSpline.FIRST_PLACE < shape.down().places(spans.height)
                && spans.regionUnder(shape, column, row) == region;
    }

    private static boolean isPeak(float[] gains, int at, int width) {
        for (int row = at - width; row <= at + width; row += width) {
            for (int i = Math.max(0, row - 1); i <= Math.min(gains.length - 1, row + 1); i++) {
                if (gains[i] > gains[at]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The plane, or else ones, inside the region. */
    private PyramidLevel window(float @Nullable [] plane) {
        int left = spans.lefts[region];
        int top = spans.tops[region];
        PyramidLevel window =
                new PyramidLevel(left, top, spans.rights[region] - left + 1, spans.bottoms[region] - top + 1);
        for (int y = 0; y < window.height(); y++) {
            int row = (top + y) * spans.width + left;
            int x = 0;
            while (x < window.width()) {
                int end = Math.abs(spans.runEnds[row + x]) - left;
                if (spans.runEnds[row + x] > 0 && spans.ids[row + x] == region) {
                    if (plane == null) {
                        Arrays.fill(window.values(), y * window.width() + x, y * window.width() + end, 1);
                    } else {
                        System.arraycopy(plane, row + x, window.values(), y * window.width() + x, end - x);
                    }
                }
                x = end;
            }
        }
        return window;
    }
}
