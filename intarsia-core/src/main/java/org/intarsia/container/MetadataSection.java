package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;

/** One block of metadata: a zero and the bytes as they are, or their length and their DEFLATE stream. */
public final class MetadataSection {
    /** No DEFLATE stream expands by more than this. */
    private static final long MAX_EXPANSION = 1032;

    private MetadataSection() {}

    public static byte[] write(byte[] block) {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        deflater.setInput(block);
        deflater.finish();
        byte[] packed = new byte[block.length];
        int length = deflater.deflate(packed);
        boolean smaller = deflater.finished();
        deflater.end();
        ByteSink sink = new ByteSink();
        sink.writeVarint(smaller ? block.length : 0);
        sink.write(smaller ? Arrays.copyOf(packed, length) : block);
        return sink.toArray();
    }

    public static byte[] read(ByteSource source, int allowed) {
        int length = source.readVarint();
        require((length == 0 ? source.remaining() : length) <= allowed, "its metadata is over the limit");
        byte[] stored = source.read(source.remaining());
        if (length == 0) {
            return stored;
        }
        require(length <= MAX_EXPANSION * stored.length, "its metadata is damaged");
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(stored);
            byte[] block = new byte[length];
            require(inflater.inflate(block) == length, "its metadata is damaged");
            return block;
        } catch (DataFormatException damaged) {
            throw new BadDataException("its metadata is damaged");
        } finally {
            inflater.end();
        }
    }
}
