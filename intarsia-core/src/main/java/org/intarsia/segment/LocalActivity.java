package org.intarsia.segment;

import org.intarsia.picture.Interruption;
import org.intarsia.segment.growing.LumaChroma;
import org.intarsia.segment.morphology.GreyImage;

/** Classes each pixel as flat, of low or high structure, or an edge, by the strongest answer of four Prewitt operators, in any channel. */
final class LocalActivity {
    static final int FLAT = 0;
    static final int LOW = 1;
    private static final int EDGE = 3;

    /** The least activity that is not flat; each further class begins at twice the one before. */
    private static final int STRUCTURED = 32;

    /** For each operator, the x and y of its three positive taps. The negative ones lie opposite. */
    private static final int[][] OPERATORS = {
        {-1, -1, -1, 0, -1, 1}, {0, -2, -1, -1, -2, 0}, {-1, -1, 0, -1, 1, -1}, {0, -2, 1, -1, 2, 0}
    };

    private LocalActivity() {}

    /** The taps stand this many pixels apart; 1 gives Zhao's operators. */
    static GreyImage classes(LumaChroma tones, int spacing) {
        int[] classes = new int[tones.pixels()];
        for (GreyImage channel : tones.channels()) {
            for (int y = 0; y < tones.height(); y++) {
                Interruption.check();
                for (int x = 0; x < tones.width(); x++) {
                    int doublings =
                            Integer.SIZE - Integer.numberOfLeadingZeros(at(channel, x, y, spacing) / STRUCTURED);
                    int pixel = y * tones.width() + x;
                    classes[pixel] = Math.max(classes[pixel], Math.min(EDGE, doublings));
                }
            }
        }
        return tones.channels()[0].with(classes);
    }

    private static int at(GreyImage channel, int x, int y, int spacing) {
        int strongest = 0;
        for (int[] taps : OPERATORS) {
            int sum = 0;
            for (int tap = 0; tap < taps.length; tap += 2) {
                int dx = taps[tap] * spacing;
                int dy = taps[tap + 1] * spacing;
                sum += nearest(channel, x + dx, y + dy) - nearest(channel, x - dx, y - dy);
            }
            strongest = Math.max(strongest, Math.abs(sum));
        }
        return strongest;
    }

    private static int nearest(GreyImage channel, int x, int y) {
        int row = Math.max(0, Math.min(channel.height() - 1, y));
        return channel.levels()[row * channel.width() + Math.max(0, Math.min(channel.width() - 1, x))];
    }
}
