package org.intarsia.segment;

import java.util.Arrays;
import org.intarsia.region.RegionPixels;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.morphology.GreyImage;

/** Equalises the histogram inside chosen regions, each by itself, and leaves the others blank. */
final class Equaliser {
    /** No difference is stretched further, or grain would pass for structure. */
    private static final double MOST_GAIN = 4;

    /** The histogram is smoothed over this many levels, so that the gaps between a few tones are stretched too. */
    private static final int SMOOTHING = 17;

    private Equaliser() {}

    static GreyImage equalise(GreyImage channel, RegionPixels pixels, boolean[] chosen) {
        int[] levels = channel.levels();
        int[] equalised = new int[levels.length];
        int[] histogram = new int[LumaChroma.LEVELS];
        for (int region = 0; region < chosen.length; region++) {
            if (chosen[region]) {
                int[] members = pixels.of(region);
                Arrays.fill(histogram, 0);
                for (int pixel : members) {
                    histogram[levels[pixel]]++;
                }
                int[] curve = curve(histogram, members.length);
                for (int pixel : members) {
                    equalised[pixel] = curve[levels[pixel]];
                }
            }
        }
        return channel.with(equalised);
    }

    private static int[] curve(int[] histogram, int area) {
        int[] curve = new int[histogram.length];
        int[] density =
                new GreyImage(histogram.length, 1, histogram).average(SMOOTHING).levels();
        double below = 0;
        for (int level = 0; level < curve.length; level++) {
            double gain = Math.min(MOST_GAIN, density[level] * (double) LumaChroma.LEVELS / area);
            curve[level] = (int) (below + gain / 2);
            below += gain;
        }
        return curve;
    }
}
