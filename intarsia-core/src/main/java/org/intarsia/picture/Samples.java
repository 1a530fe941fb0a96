package org.intarsia.picture;

import java.util.Arrays;

/** A whole picture, interleaved in the narrowest array that holds its samples. Tiles are copied in and out. */
public final class Samples {
    private static final byte[] NO_BYTES = {};
    private static final short[] NO_SHORTS = {};
    private static final int[] NO_INTS = {};

    private final Layout layout;
    private final byte[] bytes;
    private final short[] shorts;
    private final int[] ints;

    public Samples(Layout layout) {
        int count = layout.pixels() * layout.channels();
        this.layout = layout;
        this.bytes = layout.bits() <= 8 ? new byte[count] : NO_BYTES;
        this.shorts = layout.bits() > 8 && layout.bits() <= 16 ? new short[count] : NO_SHORTS;
        this.ints = layout.bits() > 16 ? new int[count] : NO_INTS;
    }

    public static Samples of(Planes planes) {
        Samples samples = new Samples(planes.layout());
        samples.write(planes, 0, 0);
        return samples;
    }

    public Layout layout() {
        return layout;
    }

    /** The storage of samples of 1 to 8 bits; empty for others. */
    public byte[] bytes() {
        return bytes;
    }

    /** The storage of samples of 9 to 16 bits; empty for others. */
    public short[] shorts() {
        return shorts;
    }

    /** The storage of samples of 32 bits; empty for others. */
    public int[] ints() {
        return ints;
    }

    public int count() {
        return layout.pixels() * layout.channels();
    }

    public int get(int index) {
        if (bytes.length > 0) {
            return bytes[index] & 0xFF;
        }
        return shorts.length > 0 ? shorts[index] & 0xFFFF : ints[index];
    }

    public void set(int index, int value) {
        if (bytes.length > 0) {
            bytes[index] = (byte) value;
        } else if (shorts.length > 0) {
            shorts[index] = (short) value;
        } else {
            ints[index] = value;
        }
    }

    /** Whether all of a pixel's samples but alpha have this value; every NaN equals every other. */
    public boolean coloursEqual(int pixel, double value) {
        double wanted = layout.floating() ? (float) value : value;
        for (int c = 0; c < layout.colourChannels(); c++) {
            double held = layout.valueOf(get(pixel * layout.channels() + c));
            if (held != wanted && !(Double.isNaN(held) && Double.isNaN(wanted))) {
                return false;
            }
        }
        return true;
    }

    public Samples copy() {
        Samples copy = new Samples(layout);
        System.arraycopy(bytes, 0, copy.bytes, 0, bytes.length);
        System.arraycopy(shorts, 0, copy.shorts, 0, shorts.length);
        System.arraycopy(ints, 0, copy.ints, 0, ints.length);
        return copy;
    }

    public Planes read() {
        return read(layout.area());
    }

    /** The samples of an area. They are these very samples, not a copy, if the area is the whole picture. */
    public Samples crop(Area area) {
        if (area.equals(layout.area())) {
            return this;
        }
        Samples part = new Samples(layout.withSize(area.width(), area.height()));
        part.paste(this, -area.x(), -area.y());
        return part;
    }

    /** Lays samples of the same type with their corner at (left, top); what falls outside is dropped. */
    public void paste(Samples tile, int left, int top) {
        Area area = tile.layout.area().moved(left, top).intersect(layout.area());
        int channels = layout.channels();
        for (int y = area.y(); y < area.bottom() && area.width() > 0; y++) {
            int from = ((y - top) * tile.layout.width() + area.x() - left) * channels;
            int to = (y * layout.width() + area.x()) * channels;
            System.arraycopy(tile.storage(), from, storage(), to, area.width() * channels);
        }
    }

    public Planes read(Area area) {
        Planes tile = new Planes(layout.withSize(area.width(), area.height()));
        for (int y = 0; y < area.height(); y++) {
            int pixel = (area.y() + y) * layout.width() + area.x();
            for (int c = 0; c < layout.channels(); c++) {
                readRun(pixel, c, tile.plane(c), y * area.width(), area.width());
            }
        }
        return tile;
    }

    /** Lays the tile with its corner at (left, top); what falls outside is dropped. */
    public void write(Planes tile, int left, int top) {
        Area area = tile.layout().area().moved(left, top).intersect(layout.area());
        for (int y = area.y(); y < area.bottom(); y++) {
            int from = (y - top) * tile.width() + area.x() - left;
            for (int c = 0; c < layout.channels(); c++) {
                writeRun(tile.plane(c), from, y * layout.width() + area.x(), c, area.width());
            }
        }
    }

    /** Copies one channel of so many pixels, from the given one on, into an array. */
    public void readRun(int pixel, int channel, int[] values, int to, int count) {
        int step = layout.channels();
        int from = pixel * step + channel;
        if (bytes.length > 0) {
            for (int x = 0; x < count; x++) {
                values[to + x] = bytes[from + x * step] & 0xFF;
            }
        } else if (shorts.length > 0) {
            for (int x = 0; x < count; x++) {
                values[to + x] = shorts[from + x * step] & 0xFFFF;
            }
        } else {
            for (int x = 0; x < count; x++) {
                values[to + x] = ints[from + x * step];
            }
        }
    }

    /** The reverse of {@link #readRun}. */
    public void writeRun(int[] values, int from, int pixel, int channel, int count) {
        int step = layout.channels();
        int to = pixel * step + channel;
        if (bytes.length > 0) {
            for (int x = 0; x < count; x++) {
                bytes[to + x * step] = (byte) values[from + x];
            }
        } else if (shorts.length > 0) {
            for (int x = 0; x < count; x++) {
                shorts[to + x * step] = (short) values[from + x];
            }
        } else {
            for (int x = 0; x < count; x++) {
                ints[to + x * step] = values[from + x];
            }
        }
    }

    /** Copies so many pixels from one place to another. */
    public void copyPixels(int from, int to, int count) {
        int channels = layout.channels();
        System.arraycopy(storage(), from * channels, storage(), to * channels, count * channels);
    }

    /** How many pixels in a row, up to the limit, are the same from this one on as from the other on. */
    public int matchLength(int pixel, int other, int limit) {
        int channels = layout.channels();
        int first = pixel * channels;
        int second = other * channels;
        int count = limit * channels;
        int same;
        if (bytes.length > 0) {
            same = Arrays.mismatch(bytes, first, first + count, bytes, second, second + count);
        } else if (shorts.length > 0) {
            same = Arrays.mismatch(shorts, first, first + count, shorts, second, second + count);
        } else {
            same = Arrays.mismatch(ints, first, first + count, ints, second, second + count);
        }
        return same < 0 ? limit : channels == 1 ? same : same / channels;
    }

    private Object storage() {
        return bytes.length > 0 ? bytes : shorts.length > 0 ? shorts : ints;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Samples that
                && layout.equals(that.layout)
                && Arrays.equals(bytes, that.bytes)
                && Arrays.equals(shorts, that.shorts)
                && Arrays.equals(ints, that.ints);
    }

    @Override
    public int hashCode() {
        return layout.hashCode() + Arrays.hashCode(bytes) + Arrays.hashCode(shorts) + Arrays.hashCode(ints);
    }
}
