package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;

/**
 * What all pieces need, which travels under the erasure code.
 *
 * @param labels a file of the user's partition, or nothing
 * @param polygons the contours of the objects that the triangles come from, or nothing
 * @param shift the base's {@link Reduction}
 * @param base a file of the picture, coarse and reduced, with its palette and metadata
 */
public record SharedBlock(byte[] labels, byte[] polygons, int shift, byte[] base) {
    /** The shared block of a stream that has no pieces. */
    public static SharedBlock ofFile(byte[] file) {
        return new SharedBlock(new byte[0], new byte[0], 0, file);
    }

    public SharedBlock withBase(int newShift, byte[] newBase) {
        return new SharedBlock(labels, polygons, newShift, newBase);
    }

    /** The bytes that it takes besides the base. */
    public int overhead() {
        return write().length - base.length;
    }

    public byte[] write() {
        ByteSink sink = new ByteSink();
        sink.writeBlock(labels);
        sink.writeBlock(polygons);
        sink.writeByte(shift);
        sink.write(base);
        return sink.toArray();
    }

    static SharedBlock read(byte[] bytes) {
        ByteSource source = new ByteSource(bytes);
        SharedBlock block = new SharedBlock(
                source.read(source.readVarint()),
                source.read(source.readVarint()),
                source.readByte(),
                source.read(source.remaining()));
        require(block.shift <= Reduction.MAX_SHIFT, "its base picture has an impossible scale");
        return block;
    }
}
