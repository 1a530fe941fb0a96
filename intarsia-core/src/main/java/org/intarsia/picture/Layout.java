package org.intarsia.picture;

/**
 * The size and sample type of a picture or a tile. With two or four channels the last is alpha.
 *
 * @param bits 1 to 16, or 32
 * @param floating whether 32-bit samples are the bit patterns of IEEE floats
 */
public record Layout(int width, int height, int channels, int bits, boolean floating) {
    /** The longest array that every JVM allocates. */
    public static final int MAX_SAMPLES = Integer.MAX_VALUE - 8;

    public Layout {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a picture must be at least 1x1, not " + width + "x" + height);
        }
        if (channels < 1 || channels > 4) {
            throw new IllegalArgumentException("a picture has 1 to 4 channels, not " + channels);
        }
        if (bits != 32 && (floating || bits < 1 || bits > 16)) {
            throw new IllegalArgumentException("samples have 1 to 16 or 32 bits, not " + bits);
        }
        if ((long) width * height > MAX_SAMPLES / channels) {
            throw new IllegalArgumentException(width + "x" + height + " is more than one Java array holds");
        }
    }

    public Layout(int width, int height, int channels, int bits) {
        this(width, height, channels, bits, false);
    }

    public int pixels() {
        return width * height;
    }

    /** The largest sample; all bits set for 32-bit samples. */
    public int maxValue() {
        return -1 >>> (32 - bits);
    }

    /** The number that a stored sample stands for. */
    public double valueOf(int sample) {
        return floating ? Float.intBitsToFloat(sample) : (double) Integer.toUnsignedLong(sample);
    }

    /** The stored sample nearest to a number within the range. */
    public int sampleOf(double value) {
        return floating ? Float.floatToRawIntBits((float) value) : (int) Math.round(value);
    }

    public boolean hasAlpha() {
        return channels % 2 == 0;
    }

    public int colourChannels() {
        return hasAlpha() ? channels - 1 : channels;
    }

    public Area area() {
        return new Area(0, 0, width, height);
    }

    public Layout withSize(int newWidth, int newHeight) {
        return new Layout(newWidth, newHeight, channels, bits, floating);
    }

    public Layout withChannels(int count) {
        return new Layout(width, height, count, bits, floating);
    }
}
