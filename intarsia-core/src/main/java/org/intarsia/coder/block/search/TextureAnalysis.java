package org.intarsia.coder.block.search;

import org.intarsia.coder.block.ColourRotation;
import org.intarsia.coder.block.OpponentColours;
import org.intarsia.coder.block.TextureHeader;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.picture.Planes;

/** One look at a tile's neighbouring pixels, which settles its base colour, its colour axes and its style. */
final class TextureAnalysis {
    /** Colour axes come from differences over this distance, since it is detail that costs bits. */
    private static final int SPAN = 3;

    /** A drawing has at least this share of pixels that equal their neighbours. */
    private static final double DRAWN_SHARE = 0.3;

    private final Planes picture;
    private final double[] sums;
    private final double[][] covariance = new double[3][3];
    private long pixels;
    private long flat;

    TextureAnalysis(Planes picture, BaseLayer baseLayer) {
        this.picture = picture;
        this.sums = new double[picture.channels()];
        int width = picture.width();
        int[] ids = baseLayer.ids();
        double[] difference = new double[3];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = y % 2; x < width; x += 2) {
                int i = y * width + x;
                int far = Math.min(y + SPAN, picture.height() - 1) * width + Math.min(x + SPAN, width - 1);
                if (!baseLayer.isHole(i)) {
                    boolean same = true;
                    for (int c = 0; c < sums.length; c++) {
                        int[] plane = picture.plane(c);
                        sums[c] += plane[i];
                        difference[c] = ids == null || ids[i] == ids[far] ? plane[i] - plane[far] : 0;
                        same &= plane[i] == plane[x > 0 ? i - 1 : i] && plane[i] == plane[y > 0 ? i - width : i];
                    }
                    pixels++;
                    flat += same ? 1 : 0;
                    addProducts(difference);
                }
            }
        }
    }

    private void addProducts(double[] difference) {
        for (int a = 0; a < sums.length; a++) {
            for (int b = 0; b < sums.length; b++) {
                covariance[a][b] += difference[a] * difference[b];
            }
        }
    }

    ContentClass style() {
        return (double) flat > DRAWN_SHARE * (double) pixels ? ContentClass.DRAWN : ContentClass.NATURAL;
    }

    /** The twist that puts most of the colour which luma does not predict into the first chroma plane. */
    private int twist() {
        int best = 0;
        double most = -1;
        for (int twist = 0; sums.length == 3 && twist < OpponentColours.TWISTS; twist++) {
            double[][] axes = OpponentColours.nearGrey(twist);
            double shared = covariance(axes[0], axes[1]);
            double own = covariance(axes[1], axes[1]) - shared * shared / (covariance(axes[0], axes[0]) + 1);
            if (own > most) {
                most = own;
                best = twist;
            }
        }
        return best;
    }

    private double covariance(double[] first, double[] second) {
        double sum = 0;
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                sum += first[a] * covariance[a][b] * second[b];
            }
        }
        return sum;
    }

    void fill(TextureHeader header) {
        header.style = style();
        header.rotation = ColourRotation.principal(covariance);
        header.twist = twist();
        for (int c = 0; c < sums.length; c++) {
            header.base[c] = (int) Math.round(sums[c]
                    * 255
                    / (double) Math.max(1, pixels)
                    / picture.layout().maxValue());
        }
    }
}
