package org.intarsia.imageio.tiff.directory;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.MemoryChannel;

/** A TIFF or BigTIFF file, as far as its header tells. */
public final class TiffFile {
    private static final int MAX_ENTRIES = 0xFFFF;

    private final TiffBytes bytes;
    private final Framing framing;

    public TiffFile(SeekableByteChannel channel) throws IOException {
        bytes = new TiffBytes(channel);
        ByteBuffer start = ByteBuffer.wrap(bytes.read(0, Integer.BYTES));
        start.order(start.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        framing = new Framing(start.order(), start.getShort(Short.BYTES) == Framing.BIG_VERSION);
    }

    /** A file in memory, such as a block of EXIF data. */
    public static TiffFile of(byte[] file) throws IOException {
        return new TiffFile(new MemoryChannel(file));
    }

    public TiffBytes bytes() {
        return bytes;
    }

    public Framing framing() {
        return framing;
    }

    public StoredDirectory first() throws IOException {
        long offset = framing.offsetAt(read(framing.offsetBytes(), framing.offsetBytes()), 0);
        if (offset == 0) {
            throw new IntarsiaException("it holds no picture");
        }
        return directoryAt(offset);
    }

    public StoredDirectory directoryAt(long offset) throws IOException {
        ByteBuffer count = read(offset, framing.countBytes());
        long entries = framing.big() ? framing.offsetAt(count, 0) : count.getChar(0);
        if (entries > MAX_ENTRIES) {
            throw new IntarsiaException("the TIFF's directory at byte " + offset + " is damaged");
        }
        return new StoredDirectory(this, offset, read(offset, framing.tableBytes((int) entries)));
    }

    private ByteBuffer read(long offset, int length) throws IOException {
        return ByteBuffer.wrap(bytes.read(offset, length)).order(framing.order());
    }
}
