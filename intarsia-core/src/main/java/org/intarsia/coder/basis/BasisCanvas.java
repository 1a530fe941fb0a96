package org.intarsia.coder.basis;

import java.util.Arrays;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.surface.Signal;

/** The tile as far as it has been decoded, which predicts the mean of the next piece. */
final class BasisCanvas {
    /** A neighbour in the piece's own region counts as this many across a contour. */
    private static final int OWN_REGION = 16;

    private final Layout layout;
    private final int[] ids;
    private final float[][] channels;
    private final boolean[] painted;

    BasisCanvas(Layout layout, Regions regions) {
        this.layout = layout;
        this.ids = regions.ids();
        this.channels = new float[layout.channels()][layout.pixels()];
        this.painted = new boolean[layout.pixels()];
        for (int c = 0; c < channels.length; c++) {
            Arrays.fill(channels[c], (float) Signal.middle(layout, c));
        }
    }

    /** For each channel, the mean of the painted pixels just above and to the left of the piece, or middle grey. */
    double[] predict(BasisPiece piece) {
        double[] means = new double[channels.length];
        double weights = 0;
        for (int pixel : piece.pixels()) {
            weights += gather(pixel, pixel % layout.width() > 0 ? pixel - 1 : pixel, means);
            weights += gather(pixel, pixel >= layout.width() ? pixel - layout.width() : pixel, means);
        }
        for (int c = 0; c < means.length; c++) {
            means[c] = weights > 0 ? means[c] / weights : Signal.middle(layout, c);
        }
        return means;
    }

    void paint(BasisPiece piece, int channel, double[] values) {
        int[] pixels = piece.pixels();
        for (int i = 0; i < pixels.length; i++) {
            channels[channel][pixels[i]] = (float) values[i];
            painted[pixels[i]] = true;
        }
    }

    Planes toPlanes() {
        return Signal.toPlanes(channels, layout);
    }

    private int gather(int pixel, int neighbour, double[] sums) {
        if (!painted[neighbour]) {
            return 0;
        }
        int weight = ids[neighbour] == ids[pixel] ? OWN_REGION : 1;
        for (int c = 0; c < sums.length; c++) {
            sums[c] += weight * (double) channels[c][neighbour];
        }
        return weight;
    }
}
