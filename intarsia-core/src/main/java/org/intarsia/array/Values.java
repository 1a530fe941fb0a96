package org.intarsia.array;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.intarsia.picture.Area;
import org.intarsia.picture.Samples;

/** Moves samples between a picture's unsigned storage and an array's true values, lowest byte first. */
public final class Values {
    private Values() {}

    public static ByteBuffer view(byte[] data, int at) {
        ByteBuffer buffer = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        buffer.position(at);
        return buffer;
    }

    /** The values of a rectangle of a picture. */
    public static byte[] of(Samples samples, ArrayShape shape, Area area) {
        byte[] data = new byte[shape.bytesOf((long) area.width() * area.height())];
        int channels = shape.channels();
        for (int y = 0; y < area.height(); y++) {
            int from = ((area.y() + y) * samples.layout().width() + area.x()) * channels;
            load(samples, from, area.width() * channels, data, y * area.width() * shape.pixelBytes());
        }
        add(data, 0, data.length, shape.type(), -shape.bias());
        return data;
    }

    /** A frame's values as a picture's samples. */
    public static Samples toSamples(byte[] data, int at, ArrayShape shape) {
        Samples samples = new Samples(shape.pictureLayout());
        store(data, at, samples.count(), samples, 0);
        int bias = (int) shape.bias();
        for (int i = 0; bias != 0 && i < samples.count(); i++) {
            samples.set(i, samples.get(i) + bias);
        }
        return samples;
    }

    /** Copies a run of samples to bytes of the same width. */
    public static void load(Samples samples, int from, int count, byte[] data, int at) {
        if (samples.bytes().length > 0) {
            System.arraycopy(samples.bytes(), from, data, at, count);
        } else if (samples.shorts().length > 0) {
            view(data, at).asShortBuffer().put(samples.shorts(), from, count);
        } else {
            view(data, at).asIntBuffer().put(samples.ints(), from, count);
        }
    }

    /** Copies bytes to a run of samples of the same width. */
    public static void store(byte[] data, int at, int count, Samples samples, int to) {
        if (samples.bytes().length > 0) {
            System.arraycopy(data, at, samples.bytes(), to, count);
        } else if (samples.shorts().length > 0) {
            view(data, at).asShortBuffer().get(samples.shorts(), to, count);
        } else {
            view(data, at).asIntBuffer().get(samples.ints(), to, count);
        }
    }

    /** Throws unless every value fits in the shape's bits. */
    public static void checkRange(byte[] data, ArrayShape shape) {
        NumberType type = shape.type();
        int bits = shape.bits();
        long bias = shape.bias();
        for (int at = 0; bits % Byte.SIZE != 0 && at < data.length; at += type.bytes()) {
            if ((type.get(data, at) + bias) >>> bits != 0) {
                throw new IllegalArgumentException(
                        "the sample " + type.get(data, at) + " does not fit in " + bits + " bits");
            }
        }
    }

    /** Copies a rectangle of a frame that is {@code width} wide. */
    public static byte[] cut(byte[] data, int at, int width, ArrayShape shape, Area area) {
        int pixelBytes = shape.pixelBytes();
        int rowBytes = area.width() * pixelBytes;
        byte[] part = new byte[rowBytes * area.height()];
        for (int y = 0; y < area.height(); y++) {
            System.arraycopy(data, at + ((area.y() + y) * width + area.x()) * pixelBytes, part, y * rowBytes, rowBytes);
        }
        return part;
    }

    /** Adds to the values in a range of bytes, wrapping round. */
    static void add(byte[] data, int from, int to, NumberType type, long amount) {
        for (int at = from; amount != 0 && at < to; at += type.bytes()) {
            type.set(data, at, type.get(data, at) + amount);
        }
    }
}
