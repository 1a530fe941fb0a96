package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.intarsia.container.Header;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.packet.erasure.ErasureCode;

/**
 * One packet, and its framing.
 *
 * @param piece its address and its coded samples; empty if the packet has none
 * @param symbols the packet's part of the shared block's erasure code, which takes all the room that is left
 */
public record Packet(StreamHeader header, int index, byte[] sketch, byte[] piece, ErasureCode.Run symbols) {
    public static final int MIN_SIZE = 256;
    public static final int MAX_SIZE = 65_535;

    private static final int MARK = 0x50;
    private static final int VERSION_MASK = 0xF;
    private static final int SIZE_AT = 3;
    private static final int PREFIX_BYTES = 5;
    private static final int CHECKSUM_BYTES = 4;

    public byte[] write() {
        ByteSink sink = contents();
        sink.write(symbols.bytes());
        byte[] bytes = Arrays.copyOf(sink.toArray(), header.size());
        int end = bytes.length - CHECKSUM_BYTES;
        ByteBuffer.wrap(bytes).putInt(end, checksum(bytes, 0, end));
        return bytes;
    }

    /** The bytes left for symbols. */
    public int room() {
        return header.size() - CHECKSUM_BYTES - contents().size();
    }

    private ByteSink contents() {
        ByteSink sink = new ByteSink();
        sink.write(new byte[] {'I', 'T', MARK | Header.VERSION});
        sink.writeByte(header.size() >> Byte.SIZE);
        sink.writeByte(header.size());
        sink.writeInt(header.id());
        header.scheme().write(sink);
        sink.writeVarint(header.count());
        sink.writeVarint(header.sharedLength());
        sink.writeVarint(index);
        sink.writeVarint(symbols.first());
        sink.write(sketch);
        sink.writeBlock(piece);
        return sink;
    }

    /** Whether a packet's signature, of any version, stands here. */
    static boolean startsAt(byte[] bytes, int at) {
        return bytes.length - at >= SIZE_AT
                && bytes[at] == 'I'
                && bytes[at + 1] == 'T'
                && (bytes[at + 2] & ~VERSION_MASK) == MARK;
    }

    /** The size that a packet here claims, or 0 if there can be none. */
    static int claimedSize(byte[] bytes, int at) {
        if (bytes.length - at < MIN_SIZE || !startsAt(bytes, at)) {
            return 0;
        }
        int size = ByteBuffer.wrap(bytes).getChar(at + SIZE_AT);
        return size >= MIN_SIZE && size <= bytes.length - at ? size : 0;
    }

    static boolean isIntact(byte[] bytes, int at, int size) {
        int end = at + size - CHECKSUM_BYTES;
        return ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes, at, end);
    }

    /** Reads a packet that is intact. */
    static Packet read(byte[] bytes, int at, int size) {
        int version = bytes[at + 2] & VERSION_MASK;
        require(
                version == Header.VERSION,
                "it is in format version " + version + ", which needs a newer version of Intarsia");
        ByteSource source = new ByteSource(bytes, at + PREFIX_BYTES, at + size - CHECKSUM_BYTES);
        StreamHeader header =
                new StreamHeader(size, source.readInt(), Scheme.read(source), source.readVarint(), source.readVarint());
        int index = source.readVarint();
        require(index < header.count() && header.sharedLength() > 0, "its packets contradict themselves");
        int firstSymbol = source.readVarint();
        byte[] sketch = source.read(new Sketch(header.scheme(), size).bytes());
        byte[] piece = source.read(source.readVarint());
        return new Packet(
                header, index, sketch, piece, new ErasureCode.Run(firstSymbol, source.read(source.remaining())));
    }

    private static int checksum(byte[] bytes, int from, int end) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, end - from);
        return (int) crc.getValue();
    }
}
