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

    public Planes read(Area area) {
        Planes tile = new Planes(layout.withSize(area.width(), area.height()));
        int channels = layout.channels();
        for (int y = 0; y < area.height(); y++) {
            int from = ((area.y() + y) * layout.width() + area.x()) * channels;
            for (int c = 0; c < channels; c++) {
                readRow(from + c, tile.plane(c), y * area.width(), area.width());
            }
        }
        return tile;
    }

    /** Lays the tile with its corner at (left, top); what falls outside is dropped. */
    public void write(Planes tile, int left, int top) {
        Area area = tile.layout().area().moved(left, top).intersect(layout.area());
        int channels = layout.channels();
        for (int y = area.y(); y < area.bottom(); y++) {
            int from = (y - top) * tile.width() + area.x() - left;
            int to = (y * layout.width() + area.x()) * channels;
            for (int c = 0; c < channels; c++) {
                writeRow(tile.plane(c), from, to + c, area.width());
            }
        }
    }

    private void readRow(int from, int[] plane, int to, int count) {
        int step = layout.channels();
        if (bytes.length > 0) {
            for (int x = 0; x < count; x++) {
                plane[to + x] = bytes[from + x * step] & 0xFF;
            }
        } else {
            for (int x = 0; x < count; x++) {
                plane[to + x] = get(from + x * step);
            }
        }
    }

    private void writeRow(int[] plane, int from, int to, int count) {
        int step = layout.channels();
        if (bytes.length > 0) {
            for (int x = 0; x < count; x++) {
                bytes[to + x * step] = (byte) plane[from + x];
            }
        } else {
            for (int x = 0; x < count; x++) {
                set(to + x * step, plane[from + x]);
            }
        }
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
