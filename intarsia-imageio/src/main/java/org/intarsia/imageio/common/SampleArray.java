package org.intarsia.imageio.common;

import org.intarsia.Picture;

/** The samples of a picture while it is built or taken apart: interleaved, in the narrowest array that holds them. */
public final class SampleArray {
    private final int width;
    private final int height;
    private final int channels;
    private final int bits;
    private final byte[] bytes;
    private final short[] shorts;
    private final int[] ints;

    public SampleArray(int width, int height, int channels, int bits) {
        int count = width * height * channels;
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.bits = bits;
        bytes = new byte[bits <= Byte.SIZE ? count : 0];
        shorts = new short[bits > Byte.SIZE && bits <= Short.SIZE ? count : 0];
        ints = new int[bits > Short.SIZE ? count : 0];
    }

    private SampleArray(Picture picture) {
        width = picture.width();
        height = picture.height();
        channels = picture.channels();
        bits = picture.bits();
        bytes = bits <= Byte.SIZE ? picture.toBytes() : new byte[0];
        shorts = bits > Byte.SIZE && bits <= Short.SIZE ? picture.toShorts() : new short[0];
        ints = bits > Short.SIZE ? picture.toInts() : new int[0];
    }

    /** A copy of the picture's samples; for floats, their bit patterns. */
    public static SampleArray of(Picture picture) {
        return new SampleArray(picture);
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
            for (int i = 0; i < count; i++) {
                shorts[index + i] = (short) ((source[from + 2 * i] << 8) | (source[from + 2 * i + 1] & 0xFF));
            }
        } else {
            int mask = (1 << depth) - 1;
            for (int i = 0; i < count; i++) {
                long bit = (long) i * depth;
                int packed = source[from + (int) (bit >> 3)];
                bytes[index + i] = (byte) ((packed >> (Byte.SIZE - depth - ((int) bit & 7))) & mask);
            }
        }
    }

    /** Puts {@code count} samples into packed big-endian bytes, at 1, 2, 4, 8, 16 or 32 bits each. */
    public void pack(int index, int count, int depth, byte[] target, int to) {
        if (depth == Byte.SIZE && bits <= Byte.SIZE) {
            System.arraycopy(bytes, index, target, to, count);
        } else if (depth >= Byte.SIZE) {
            int at = to;
            for (int i = 0; i < count; i++) {
                int value = get(index + i);
                for (int shift = depth - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                    target[at++] = (byte) (value >> shift);
                }
            }
        } else {
            int perByte = Byte.SIZE / depth;
            for (int first = 0; first < count; first += perByte) {
                int packed = 0;
                for (int i = first; i < first + perByte; i++) {
                    packed = (packed << depth) | (i < count ? get(index + i) : 0);
                }
                target[to + first / perByte] = (byte) packed;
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
