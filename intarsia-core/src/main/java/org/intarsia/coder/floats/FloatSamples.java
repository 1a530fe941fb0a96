package org.intarsia.coder.floats;

import org.intarsia.entropy.BadDataException;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/**
 * A tile seen as the bit patterns of floats. Halves are 16-bit samples, singles are floating ones, and each channel of
 * doubles is two 32-bit channels, the high word first.
 */
public final class FloatSamples {
    private final Planes planes;
    private final int bits;

    public FloatSamples(Planes planes) {
        Layout layout = planes.layout();
        this.planes = planes;
        bits = layout.bits() == Integer.SIZE && !layout.floating() ? Long.SIZE : layout.bits();
        BadDataException.require(
                bits >= Short.SIZE && (bits < Long.SIZE || layout.channels() % 2 == 0),
                "the float coder is used for samples that are not floats");
    }

    public Planes planes() {
        return planes;
    }

    public int bits() {
        return bits;
    }

    public int channels() {
        return bits == Long.SIZE ? planes.channels() / 2 : planes.channels();
    }

    public long get(int channel, int pixel) {
        if (bits < Long.SIZE) {
            return planes.plane(channel)[pixel] & 0xFFFFFFFFL;
        }
        return (long) planes.plane(2 * channel)[pixel] << Integer.SIZE
                | (planes.plane(2 * channel + 1)[pixel] & 0xFFFFFFFFL);
    }

    public void set(int channel, int pixel, long pattern) {
        if (bits < Long.SIZE) {
            planes.plane(channel)[pixel] = (int) pattern;
        } else {
            planes.plane(2 * channel)[pixel] = (int) (pattern >>> Integer.SIZE);
            planes.plane(2 * channel + 1)[pixel] = (int) pattern;
        }
    }
}
