package org.intarsia.encode.quality;

import java.util.List;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;

/**
 * Tells photographs from drawings, masks and measurements. It looks where there is contrast, so that a plain backdrop or
 * a clear sky does not count: there a photograph is rough, and its channels rise and fall together.
 */
public final class PhotographDetector {
    private static final int SIDE = 16;
    private static final int MOST_PATCHES = 400;

    /** A patch has contrast if a channel spans this much, on a scale of 255. */
    private static final int CONTRAST = 16;

    /** In fog, where fewer patches than this share have contrast, all that are not flat are judged. */
    private static final double FEWEST_WITH_CONTRAST = 0.02;

    /** In a colour photograph, less than this share of the pixels repeat the one to their left or above. */
    private static final double MOST_REPEATS = 0.5;

    /** Grey may be depth, so there the pixels that lie on the plane of their neighbours count too. */
    private static final double MOST_PLAIN = 0.55;

    /** The share of a photograph's changes that lie along grey. Independent channels have a third. */
    private static final double LEAST_ALONG_GREY = 0.45;

    private int pixels;
    private int repeats;
    private int plain;
    private int changes;
    private double alongGrey;
    private boolean coloured;

    private PhotographDetector() {}

    /** Grey of more than 8 bits is always taken for a measurement. */
    public static boolean isPhotograph(Samples samples) {
        Layout layout = samples.layout();
        if (layout.bits() < Byte.SIZE) {
            return false;
        }
        int level = layout.maxValue() / 255;
        List<Planes> patches = Patches.read(samples, SIDE, MOST_PATCHES);
        long withContrast = patches.stream()
                .filter(patch -> span(patch) >= CONTRAST * level)
                .count();
        int leastSpan = withContrast < FEWEST_WITH_CONTRAST * patches.size() ? 1 : CONTRAST * level;
        PhotographDetector counts = new PhotographDetector();
        patches.stream().filter(patch -> span(patch) >= leastSpan).forEach(patch -> counts.add(patch, level));
        if (!counts.coloured) {
            return layout.bits() == Byte.SIZE && counts.plain < MOST_PLAIN * counts.pixels;
        }
        return counts.repeats < MOST_REPEATS * counts.pixels && counts.alongGrey > LEAST_ALONG_GREY * counts.changes;
    }

    private static int span(Planes patch) {
        int span = 0;
        for (int c = 0; c < patch.channels(); c++) {
            int least = Integer.MAX_VALUE;
            int most = 0;
            for (int sample : patch.plane(c)) {
                least = Math.min(least, sample);
                most = Math.max(most, sample);
            }
            span = Math.max(span, most - least);
        }
        return span;
    }

    private void add(Planes patch, int level) {
        int width = patch.width();
        for (int y = 1; y < patch.height() - 1; y++) {
            for (int i = y * width + 1; i < (y + 1) * width - 1; i++) {
                int fromLeft = 0;
                int fromAbove = 0;
                int bend = 0;
                double sum = 0;
                double squares = 0;
                for (int c = 0; c < patch.channels(); c++) {
                    int[] plane = patch.plane(c);
                    fromLeft |= plane[i] ^ plane[i - 1];
                    fromAbove |= plane[i] ^ plane[i - width];
                    bend = Math.max(bend, Math.abs(2 * plane[i] - plane[i - 1] - plane[i + 1]));
                    bend = Math.max(bend, Math.abs(2 * plane[i] - plane[i - width] - plane[i + width]));
                    double change = plane[i + width + 1] - plane[i - width - 1];
                    sum += change;
                    squares += change * change;
                    coloured |= plane[i] != patch.plane(0)[i];
                }
                pixels++;
                boolean repeat = fromLeft == 0 || fromAbove == 0;
                repeats += repeat ? 1 : 0;
                plain += repeat || bend <= level ? 1 : 0;
                if (squares > 0) {
                    changes++;
                    alongGrey += sum * sum / (patch.channels() * squares);
                }
            }
        }
    }
}
