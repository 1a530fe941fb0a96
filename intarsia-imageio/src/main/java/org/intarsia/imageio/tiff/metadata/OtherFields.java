package org.intarsia.imageio.tiff.metadata;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Field;
import org.intarsia.imageio.tiff.directory.Tag;

/**
 * The block of the fields that no other kind holds. It is tighter than a directory, since the name of a program would
 * otherwise cost more than a small mask does. Some of its fields say how the samples were stored.
 */
public final class OtherFields {
    private static final int HIGH_BYTE_FIRST = 0x80;
    private static final int LONG_COUNT = 0xFF;
    private static final int MAX_HEAD_BYTES = 8;
    private static final int MAX_REPEATED_BYTES = 256;

    private OtherFields() {}

    /** The fields up to any that is malformed. */
    public static Directory of(Metadata metadata) {
        Directory fields = new Directory();
        ByteBuffer block = ByteBuffer.wrap(metadata.get(Kind.TIFF_FIELDS).orElse(new byte[0]));
        try {
            while (block.hasRemaining()) {
                int tag = block.getChar();
                int flags = block.get() & 0xFF;
                int type = flags & ~HIGH_BYTE_FIRST;
                int count = block.get() & 0xFF;
                long length = (long) (count == LONG_COUNT ? block.getInt() : count) * Field.sizeOf(type);
                if (length <= 0 || length > block.remaining()) {
                    break;
                }
                byte[] value = new byte[(int) length];
                block.get(value);
                fields.put(tag, new Field(type, flags == type ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN, value));
            }
        } catch (BufferUnderflowException cutShort) {
            // What came before is sound.
        }
        return fields;
    }

    /** Whether the fields, but for those that only a first page gets, are few enough to repeat on every page. */
    public static boolean areFew(Metadata metadata) {
        return toBlock(of(withoutImageJ(metadata))).length <= MAX_REPEATED_BYTES;
    }

    /** The metadata without ImageJ's labels, colour tables and overlays, which are for a whole stack. */
    public static Metadata withoutImageJ(Metadata metadata) {
        Directory fields = of(metadata);
        if (!fields.has(Tag.IMAGEJ_METADATA)) {
            return metadata;
        }
        TagKinds.IMAGEJ.forEach(fields::remove);
        return metadata.with(Kind.TIFF_FIELDS, toBlock(fields));
    }

    static byte[] toBlock(Directory fields) {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        for (int tag : fields.tags()) {
            Field field = fields.get(tag).orElseThrow().classic();
            // ImageJ's bytes hold numbers in the order of the file that they came in.
            boolean high = tag == Tag.IMAGEJ_METADATA && field.order().equals(ByteOrder.BIG_ENDIAN);
            ByteBuffer head = ByteBuffer.allocate(MAX_HEAD_BYTES)
                    .putChar((char) tag)
                    .put((byte) (field.type() | (high ? HIGH_BYTE_FIRST : 0)))
                    .put((byte) Math.min(field.count(), LONG_COUNT));
            if (field.count() >= LONG_COUNT) {
                head.putInt(field.count());
            }
            block.write(head.array(), 0, head.position());
            block.writeBytes((high ? field : field.in(ByteOrder.LITTLE_ENDIAN)).bytes());
        }
        return block.toByteArray();
    }
}
