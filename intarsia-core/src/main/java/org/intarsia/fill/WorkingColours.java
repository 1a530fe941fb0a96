package org.intarsia.fill;

import java.util.Arrays;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/**
 * Maps samples of any type to the estimators' values and back. The known samples come to span 0 to 255, and red, green
 * and blue are rotated so that brightness is first. On the way back a value is kept within the known ones.
 */
final class WorkingColours {
    private static final double SPAN = 255;
    private static final double[][] OPPONENTS = {
        {1 / Math.sqrt(3), 1 / Math.sqrt(3), 1 / Math.sqrt(3)},
        {1 / Math.sqrt(2), 0, -1 / Math.sqrt(2)},
        {1 / Math.sqrt(6), -2 / Math.sqrt(6), 1 / Math.sqrt(6)}
    };

    private final Planes planes;
    private final double[] least;
    private final double[] most;
    private final double unit;

    WorkingColours(Planes planes, boolean[] known) {
        this.planes = planes;
        least = new double[planes.channels()];
        most = new double[planes.channels()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        double widest = 0;
        for (int c = 0; c < least.length; c++) {
            for (int i = 0; i < known.length; i++) {
                if (known[i]) {
                    double value = planes.layout().valueOf(planes.plane(c)[i]);
                    least[c] = Math.min(least[c], value);
                    most[c] = Math.max(most[c], value);
                }
            }
            widest = Math.max(widest, most[c] - least[c]);
        }
        unit = widest > 0 ? widest / SPAN : 1;
    }

    /** The working planes, in which every unknown pixel repeats the nearest known one. */
    float[][] read(NearestKnown nearest) {
        Layout layout = planes.layout();
        float[][] working = new float[least.length][layout.pixels()];
        for (int c = 0; c < least.length; c++) {
            for (int i = 0; i < layout.pixels(); i++) {
                double value = (layout.valueOf(planes.plane(c)[nearest.source(i)]) - least[c]) / unit;
                if (isRotated(c)) {
                    for (int k = 0; k < OPPONENTS.length; k++) {
                        working[k][i] += (float) (OPPONENTS[k][c] * value);
                    }
                } else {
                    working[c][i] = (float) value;
                }
            }
        }
        return working;
    }

    int sample(float[][] working, int pixel, int channel) {
        double value = working[channel][pixel];
        if (isRotated(channel)) {
            value = 0;
            for (int k = 0; k < OPPONENTS.length; k++) {
                value += OPPONENTS[k][channel] * working[k][pixel];
            }
        }
        return planes.layout()
                .sampleOf(Math.max(least[channel], Math.min(most[channel], least[channel] + value * unit)));
    }

    private boolean isRotated(int channel) {
        return least.length >= OPPONENTS.length && channel < OPPONENTS.length;
    }
}
