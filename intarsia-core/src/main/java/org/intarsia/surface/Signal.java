package org.intarsia.surface;

import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.jspecify.annotations.Nullable;

/**
 * What surfaces are fitted to. Colour is turned to brightness and two differences by a rotation, which keeps squared
 * errors as they are.
 *
 * @param weights how many times each pixel's error counts; null where all count once
 */
public record Signal(int width, int height, float[][] channels, float @Nullable [] weights) {
    private static final int COLOUR = 3;
    private static final double THIRD = Math.sqrt(1.0 / 3);
    private static final double HALF = Math.sqrt(1.0 / 2);
    private static final double SIXTH = Math.sqrt(1.0 / 6);

    public static Signal of(Planes planes, float @Nullable [] weights) {
        float[][] channels = new float[planes.channels()][planes.layout().pixels()];
        for (int c = 0; c < channels.length; c++) {
            int[] plane = planes.plane(c);
            for (int i = 0; i < plane.length; i++) {
                channels[c][i] = plane[i];
            }
        }
        for (int i = 0; channels.length == COLOUR && i < channels[0].length; i++) {
            double red = channels[0][i];
            double green = channels[1][i];
            double blue = channels[2][i];
            channels[0][i] = (float) ((red + green + blue) * THIRD);
            channels[1][i] = (float) ((red - blue) * HALF);
            channels[2][i] = (float) ((red - 2 * green + blue) * SIXTH);
        }
        return new Signal(planes.width(), planes.height(), channels, weights);
    }

    /** What a channel holds for middle grey. */
    public static double middle(Layout layout, int channel) {
        double grey = layout.maxValue() / 2.0;
        if (layout.channels() != COLOUR) {
            return grey;
        }
        return channel == 0 ? grey / THIRD : 0;
    }

    /** The nearest samples that the layout can hold. */
    public static Planes toPlanes(float[][] channels, Layout layout) {
        Planes planes = new Planes(layout);
        int most = layout.maxValue();
        if (channels.length != COLOUR) {
            for (int c = 0; c < channels.length; c++) {
                int[] plane = planes.plane(c);
                for (int i = 0; i < plane.length; i++) {
                    plane[i] = nearest(channels[c][i], most);
                }
            }
            return planes;
        }
        for (int i = 0; i < channels[0].length; i++) {
            double grey = channels[0][i] * THIRD;
            double warmth = channels[1][i] * HALF;
            double purple = channels[2][i] * SIXTH;
            planes.plane(0)[i] = nearest(grey + purple + warmth, most);
            planes.plane(1)[i] = nearest(grey - 2 * purple, most);
            planes.plane(2)[i] = nearest(grey + purple - warmth, most);
        }
        return planes;
    }

    private static int nearest(double value, int most) {
        return Math.max(0, Math.min(most, (int) (value + 0.5)));
    }

    public float weight(int pixel) {
        return weights == null ? 1 : weights[pixel];
    }
}
