package org.intarsia.picture;

import java.util.Arrays;

/** The coders' working form of a picture: one row-major array for each channel. The arrays are shared, not copied. */
public final class Planes {
    private final Layout layout;
    private final int[][] planes;

    public Planes(Layout layout) {
        this(layout, new int[layout.channels()][layout.pixels()]);
    }

    public Planes(Layout layout, int[]... planes) {
        if (planes.length != layout.channels() || planes[0].length != layout.pixels()) {
            throw new IllegalArgumentException("the planes do not match " + layout);
        }
        this.layout = layout;
        this.planes = planes;
    }

    public Layout layout() {
        return layout;
    }

    public int width() {
        return layout.width();
    }

    public int height() {
        return layout.height();
    }

    public int channels() {
        return planes.length;
    }

    public int[] plane(int channel) {
        return planes[channel];
    }

    /** A pixel's samples as one number, the first channel highest. They must fit in 32 bits together. */
    public int packed(int pixel) {
        int value = planes[0][pixel];
        for (int c = 1; c < planes.length; c++) {
            value = value << layout.bits() | planes[c][pixel];
        }
        return value;
    }

    /** Every pixel's {@link #packed(int)} number. */
    public int[] packed() {
        int[] values = new int[layout.pixels()];
        Arrays.setAll(values, this::packed);
        return values;
    }

    /** A view of the channels from {@code from} up to, but without, {@code to}. */
    public Planes slice(int from, int to) {
        return new Planes(layout.withChannels(to - from), Arrays.copyOfRange(planes, from, to));
    }

    /** A view of these channels followed by the other's. */
    public Planes join(Planes other) {
        int[][] joined = Arrays.copyOf(planes, channels() + other.channels());
        System.arraycopy(other.planes, 0, joined, channels(), other.channels());
        return new Planes(layout.withChannels(joined.length), joined);
    }

    public Planes copy() {
        return crop(layout.area());
    }

    public Planes crop(Area area) {
        Planes part = new Planes(layout.withSize(area.width(), area.height()));
        for (int c = 0; c < planes.length; c++) {
            for (int y = 0; y < area.height(); y++) {
                int from = (area.y() + y) * width() + area.x();
                System.arraycopy(planes[c], from, part.planes[c], y * area.width(), area.width());
            }
        }
        return part;
    }

    /** The pixels whose coordinates are both multiples of the step. */
    public Planes subsample(int step) {
        Planes small = new Planes(layout.withSize((width() + step - 1) / step, (height() + step - 1) / step));
        for (int c = 0; c < planes.length; c++) {
            int at = 0;
            for (int y = 0; y < height(); y += step) {
                for (int x = 0; x < width(); x += step) {
                    small.planes[c][at++] = planes[c][y * width() + x];
                }
            }
        }
        return small;
    }

    /** The sum of squared differences over all samples of up to 16 bits. */
    public long squaredError(Planes other) {
        long sum = 0;
        for (int c = 0; c < planes.length; c++) {
            int[] mine = planes[c];
            int[] theirs = other.planes[c];
            for (int i = 0; i < mine.length; i++) {
                long difference = (long) mine[i] - theirs[i];
                sum += difference * difference;
            }
        }
        return sum;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Planes that && layout.equals(that.layout) && Arrays.deepEquals(planes, that.planes);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(planes);
    }

    @Override
    public String toString() {
        return "Planes of " + layout;
    }
}
