package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;

/** A file's framing: the header, length-prefixed sections, and a CRC-32 of all that precedes it. */
public record Container(Header header, List<Section> sections) {
    private static final int CHECKSUM_BYTES = 4;

    public byte[] write() {
        ByteSink sink = new ByteSink();
        header.write(sink);
        for (Section section : sections) {
            sink.writeByte(section.tag());
            sink.writeBlock(section.open().read(section.length()));
        }
        sink.writeInt(checksum(sink.toArray(), sink.size()));
        return sink.toArray();
    }

    static Container read(byte[] file) {
        Header.readSignature(new ByteSource(file));
        int end = Math.max(0, file.length - CHECKSUM_BYTES);
        boolean intact = end > 0 && new ByteSource(file, end, file.length).readInt() == checksum(file, end);
        Container container;
        try {
            container = parse(file, end);
        } catch (BadDataException broken) {
            throw intact
                    ? broken
                    : new BadDataException(
                            "truncated or damaged: it ends, at byte " + file.length + ", before its contents do");
        }
        require(intact, "damaged: its checksum does not match");
        return container;
    }

    private static Container parse(byte[] file, int end) {
        ByteSource source = new ByteSource(file, 0, end);
        Header header = Header.read(source);
        List<Section> sections = new ArrayList<>();
        do {
            int tag = source.readByte();
            int from = source.readBlock().position();
            sections.add(new Section(tag, file, from, source.position()));
        } while (source.remaining() > 0);
        return new Container(header, sections);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
