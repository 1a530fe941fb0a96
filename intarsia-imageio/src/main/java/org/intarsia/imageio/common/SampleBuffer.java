package org.intarsia.imageio.common;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.intarsia.Picture;

/** The samples of a picture while it is built or taken apart: interleaved, in the narrowest array that holds them. */
public final class SampleBuffer {
    private static final int OPAQUE_BLACK = 0xFF000000;

    private final int width;
    private final int height;
    private final int channels;
    private final int bits;
    private final byte[] bytes;
    private final short[] shorts;
    private final int[] ints;

    public SampleBuffer(int width, int height, int channels, int bits) {
        int count = width * height * channels;
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.bits = bits;
        bytes = new byte[bits <= Byte.SIZE ? count : 0];
        shorts = new short[bits > Byte.SIZE && bits <= Short.SIZE ? count : 0];
        ints = new int[bits > Short.SIZE ? count : 0];
    }

    private SampleBuffer(Picture picture) {
        width = picture.width();
        height = picture.height();
        channels = picture.channels();
        bits = picture.bits();
        bytes = bits <= Byte.SIZE ? picture.toBytes() : new byte[0];
        shorts = bits > Byte.SIZE && bits <= Short.SIZE ? picture.toShorts() : new short[0];
        ints = bits > Short.SIZE ? picture.toInts() : new int[0];
    }

    /** A copy of the picture's samples; for floats, their bit patterns. */
    public static SampleBuffer of(Picture picture) {
        return new SampleBuffer(picture);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int channels() {
        return channels;
    }

    public int bits() {
        return bits;
    }

    public int count() {
        return width * height * channels;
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

    public int get(int index) {
        if (bits <= Byte.SIZE) {
            return bytes[index] & 0xFF;
        }
        return bits <= Short.SIZE ? shorts[index] & 0xFFFF : ints[index];
    }

    public void set(int index, int value) {
        if (bits <= Byte.SIZE) {
            bytes[index] = (byte) value;
        } else if (bits <= Short.SIZE) {
            shorts[index] = (short) value;
        } else {
            ints[index] = value;
        }
    }

    /** Takes {@code count} samples of {@code depth} bits each from packed big-endian bytes. */
    public void unpack(byte[] source, int from, int depth, int index, int count) {
        if (depth == Byte.SIZE) {
            System.arraycopy(source, from, bytes, index, count);
        } else if (depth == Short.SIZE) {
            ByteBuffer.wrap(source, from, count * Short.BYTES).asShortBuffer().get(shorts, index, count);
        } else {
            long window = 0;
            int held = 0;
            int at = from;
            for (int i = 0; i < count; i++) {
                for (; held < depth; held += Byte.SIZE) {
                    window = (window << Byte.SIZE) | (source[at++] & 0xFF);
                }
                held -= depth;
                set(index + i, (int) (window >>> held) & SampleRange.fullScale(depth));
            }
        }
    }

    /** Puts {@code count} samples into packed big-endian bytes, at {@code depth} bits each. */
    public void pack(int index, int count, int depth, byte[] target, int to) {
        if (depth == Byte.SIZE && bits <= Byte.SIZE) {
            System.arraycopy(bytes, index, target, to, count);
            return;
        }
        if (depth == Short.SIZE && shorts.length > 0) {
            ByteBuffer.wrap(target, to, count * Short.BYTES).asShortBuffer().put(shorts, index, count);
            return;
        }
        long window = 0;
        int held = 0;
        int at = to;
        for (int i = 0; i < count; i++) {
            window = (window << depth) | Integer.toUnsignedLong(get(index + i));
            for (held += depth; held >= Byte.SIZE; held -= Byte.SIZE) {
                target[at++] = (byte) (window >>> (held - Byte.SIZE));
            }
        }
        if (held > 0) {
            target[at] = (byte) (window << (Byte.SIZE - held));
        }
    }

    /** Turns two's complement into the offset form that pictures hold, or back. */
    public void flipSigns() {
        for (int i = 0; i < count(); i++) {
            set(i, get(i) ^ (1 << (bits - 1)));
        }
    }

    /** Divides integer colours by their alpha, which is the last channel. */
    public void unpremultiply() {
        double opaque = Integer.toUnsignedLong(SampleRange.fullScale(bits));
        for (int pixel = 0; pixel < count(); pixel += channels) {
            long alpha = Integer.toUnsignedLong(get(pixel + channels - 1));
            for (int i = pixel; alpha > 0 && i < pixel + channels - 1; i++) {
                set(i, (int) Math.round(Math.min(opaque, Integer.toUnsignedLong(get(i)) * opaque / alpha)));
            }
        }
    }

    public Picture toPicture() {
        if (bits <= Byte.SIZE) {
            return Picture.ofBytes(width, height, channels, bits, bytes);
        }
        return bits <= Short.SIZE
                ? Picture.ofShorts(width, height, channels, bits, shorts)
                : Picture.ofInts(width, height, channels, bits, ints);
    }

    /** The indices with a palette, lengthened with black if need be: masks often use 255 beside a short palette. */
    public Picture toPicture(int[] colours) {
        int needed = Math.min(colours.length, 1 << bits);
        for (int i = 0; i < count() && needed < 1 << bits; i++) {
            needed = Math.max(needed, get(i) + 1);
        }
        int[] palette = Arrays.copyOf(colours, needed);
        Arrays.fill(palette, Math.min(colours.length, needed), needed, OPAQUE_BLACK);
        return toPicture().withPalette(palette);
    }

    /** The picture whose floats have these 32-bit patterns. */
    public Picture toFloatPicture() {
        float[] values = new float[ints.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat(ints[i]);
        }
        return Picture.ofFloats(width, height, channels, values);
    }

    /** These samples with the type, palette and metadata of another picture. */
    public Picture toPictureLike(Picture model) {
        Picture picture = (model.isFloat() ? toFloatPicture() : toPicture()).withMetadata(model.metadata());
        return model.palette().isPresent() ? picture.withPalette(model.palette().get()) : picture;
    }
}
