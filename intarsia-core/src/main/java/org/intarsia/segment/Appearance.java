package org.intarsia.segment;

import java.util.Arrays;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** Brings any picture to what the segmenters take: grey or RGB, of at most 16 bits. */
public final class Appearance {
    private static final int BITS = 16;

    private Appearance() {}

    /** 32-bit samples are stretched over 16 bits, and what is transparent is laid over middle grey. */
    public static Planes of(Planes planes) {
        Layout layout = planes.layout();
        Planes colour = planes.slice(0, layout.colourChannels());
        Planes shown = layout.bits() > BITS ? stretch(colour) : colour.copy();
        double middle = shown.layout().maxValue() / 2.0;
        double opaque = layout.floating() ? 1 : Integer.toUnsignedLong(layout.maxValue());
        for (int c = 0; layout.hasAlpha() && c < shown.channels(); c++) {
            int[] plane = shown.plane(c);
            int[] alpha = planes.plane(shown.channels());
            Arrays.setAll(plane, i -> {
                double opacity = value(alpha[i], layout) / opaque;
                return (int) Math.round(middle + (plane[i] - middle) * (opacity > 0 ? Math.min(1, opacity) : 0));
            });
        }
        return shown;
    }

    /** What is not a finite number becomes 0, below all that is. */
    private static Planes stretch(Planes planes) {
        Layout layout = planes.layout();
        double least = Double.MAX_VALUE;
        double most = -Double.MAX_VALUE;
        for (int c = 0; c < planes.channels(); c++) {
            for (int sample : planes.plane(c)) {
                double value = value(sample, layout);
                least = Double.isFinite(value) ? Math.min(least, value) : least;
                most = Double.isFinite(value) ? Math.max(most, value) : most;
            }
        }
        Planes stretched = new Planes(new Layout(layout.width(), layout.height(), layout.channels(), BITS));
        double scale = most > least ? (stretched.layout().maxValue() - 1) / (most - least) : 0;
        for (int c = 0; c < planes.channels(); c++) {
            for (int i = 0; i < layout.pixels(); i++) {
                double value = value(planes.plane(c)[i], layout);
                stretched.plane(c)[i] = Double.isFinite(value) ? 1 + (int) Math.round((value - least) * scale) : 0;
            }
        }
        return stretched;
    }

    private static double value(int sample, Layout layout) {
        return layout.floating() ? Float.intBitsToFloat(sample) : (double) Integer.toUnsignedLong(sample);
    }
}
