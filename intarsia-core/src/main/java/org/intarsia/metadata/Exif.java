package org.intarsia.metadata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * EXIF data, changed in place. Nothing moves, so the offsets inside a maker's note stay right. Whatever is damaged is
 * left as it is.
 */
public final class Exif {
    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int COUNT_AT = 4;
    private static final int VALUE_AT = 8;
    private static final int ABSENT = -1;
    private static final long MAX_LONG = 0xFFFF_FFFFL;

    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int DIRECTORY = 13;

    private static final int WIDTH = 0x100;
    private static final int HEIGHT = 0x101;
    private static final int STRIP_OFFSETS = 0x111;
    private static final int ORIENTATION = 0x112;
    private static final int STRIP_BYTES = 0x117;
    private static final int X_RESOLUTION = 0x11A;
    private static final int RESOLUTION_UNIT = 0x128;
    private static final int THUMBNAIL_OFFSET = 0x201;
    private static final int THUMBNAIL_BYTES = 0x202;
    private static final int EXIF_DIRECTORY = 0x8769;
    private static final int PIXEL_WIDTH = 0xA002;
    private static final int PIXEL_HEIGHT = 0xA003;
    private static final int FOCAL_PLANE_X_RESOLUTION = 0xA20E;

    private static final int INCH = 2;

    private final byte[] block;
    private final ByteBuffer data;
    private final int first;
    private final int camera;

    /** Works on this very array. */
    public Exif(byte[] block) {
        this.block = block;
        boolean little = block.length > 0 && block[0] == 'I';
        data = ByteBuffer.wrap(block).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        first = block.length < HEADER_BYTES ? ABSENT : directoryAt(data.getInt(Integer.BYTES));
        camera = directoryAt(number(entry(first, EXIF_DIRECTORY), 0));
    }

    /** From 1 to 8, as TIFF numbers them. */
    public int orientation() {
        long stated = number(entry(first, ORIENTATION), 0);
        return stated >= 1 && stated <= 8 ? (int) stated : 1;
    }

    /** The pixels in a unit along a row (axis 0) or down a column (axis 1); NaN if it is not stated. */
    public double resolution(int axis) {
        int at = rational(entry(first, X_RESOLUTION + axis));
        return at == ABSENT ? Double.NaN : (double) unsigned(at) / (double) unsigned(at + Integer.BYTES);
    }

    /** 1 for none, 2 for the inch and 3 for the centimetre. */
    public long resolutionUnit() {
        long stated = number(entry(first, RESOLUTION_UNIT), 0);
        return stated == ABSENT ? INCH : stated;
    }

    public void setUpright() {
        int entry = entry(first, ORIENTATION);
        if (orientation() != 1) {
            setNumber(entry, 1);
        }
    }

    public void setSize(int width, int height) {
        setNumber(entry(first, WIDTH), width);
        setNumber(entry(first, HEIGHT), height);
        setNumber(entry(camera, PIXEL_WIDTH), width);
        setNumber(entry(camera, PIXEL_HEIGHT), height);
    }

    /** Corrects the resolutions for a picture that keeps one pixel in {@code step}, and may have its axes exchanged. */
    public void resample(int step, boolean transposed) {
        resample(first, X_RESOLUTION, step, transposed);
        resample(camera, FOCAL_PLANE_X_RESOLUTION, step, transposed);
    }

    /** Erases the thumbnail, and the previews in a maker's note. Returns whether there was any. */
    public boolean eraseThumbnails() {
        int link = first == ABSENT ? ABSENT : first + Short.BYTES + entries(first) * ENTRY_BYTES;
        int second = link == ABSENT || link > block.length - Integer.BYTES ? ABSENT : directoryAt(data.getInt(link));
        boolean found = EmbeddedJpegs.erase(block);
        if (second != ABSENT && second != first && second != camera) {
            found |= erase(entry(second, THUMBNAIL_OFFSET), entry(second, THUMBNAIL_BYTES));
            found |= erase(entry(second, STRIP_OFFSETS), entry(second, STRIP_BYTES));
            data.putInt(link, 0);
        }
        return found;
    }

    private boolean erase(int offsets, int lengths) {
        long unerased = block.length;
        for (int i = 0; number(offsets, i) >= HEADER_BYTES && number(lengths, i) > 0 && unerased > 0; i++) {
            int from = (int) Math.min(block.length, number(offsets, i));
            long length = number(lengths, i);
            Arrays.fill(block, from, (int) Math.min(block.length, from + length), (byte) 0);
            unerased -= length;
        }
        return unerased < block.length;
    }

    private void resample(int directory, int xTag, int step, boolean transposed) {
        int x = rational(entry(directory, xTag));
        int y = rational(entry(directory, xTag + 1));
        if (transposed && x != ABSENT && y != ABSENT) {
            long across = data.getLong(x);
            data.putLong(x, data.getLong(y)).putLong(y, across);
        }
        divide(x, step);
        // Some cameras store the two equal values once.
        divide(y == x ? ABSENT : y, step);
    }

    private void divide(int at, int step) {
        if (at == ABSENT) {
            return;
        }
        long denominator = unsigned(at + Integer.BYTES) * step;
        if (unsigned(at) % step == 0 || denominator > MAX_LONG) {
            data.putInt(at, (int) (unsigned(at) / step));
        } else {
            data.putInt(at + Integer.BYTES, (int) denominator);
        }
    }

    private int directoryAt(long offset) {
        return offset >= HEADER_BYTES && offset <= block.length - Short.BYTES ? (int) offset : ABSENT;
    }

    private int entries(int directory) {
        return Math.min(data.getChar(directory), (block.length - directory - Short.BYTES) / ENTRY_BYTES);
    }

    private int entry(int directory, int tag) {
        for (int i = 0; directory != ABSENT && i < entries(directory); i++) {
            int entry = directory + Short.BYTES + i * ENTRY_BYTES;
            if (data.getChar(entry) == tag) {
                return entry;
            }
        }
        return ABSENT;
    }

    private int type(int entry) {
        return entry == ABSENT ? ABSENT : data.getChar(entry + Short.BYTES);
    }

    /** One of an entry's whole numbers. */
    private long number(int entry, int index) {
        int type = type(entry);
        if ((type != SHORT && type != LONG && type != DIRECTORY) || index >= unsigned(entry + COUNT_AT)) {
            return ABSENT;
        }
        int size = type == SHORT ? Short.BYTES : Integer.BYTES;
        boolean inline = unsigned(entry + COUNT_AT) * size <= Integer.BYTES;
        long at = (inline ? entry + VALUE_AT : unsigned(entry + VALUE_AT)) + (long) index * size;
        if (at > block.length - size) {
            return ABSENT;
        }
        return type == SHORT ? data.getChar((int) at) : unsigned((int) at);
    }

    private void setNumber(int entry, int value) {
        int type = type(entry);
        if (type == SHORT && value <= Character.MAX_VALUE) {
            data.putChar(entry + VALUE_AT, (char) value);
        } else if (type == SHORT || type == LONG) {
            data.putChar(entry + Short.BYTES, (char) LONG).putInt(entry + VALUE_AT, value);
        }
    }

    /** Where an entry's fraction lies. */
    private int rational(int entry) {
        long at = type(entry) == RATIONAL ? unsigned(entry + VALUE_AT) : ABSENT;
        return at >= HEADER_BYTES && at <= block.length - Long.BYTES ? (int) at : ABSENT;
    }

    private long unsigned(int at) {
        return data.getInt(at) & MAX_LONG;
    }
}
