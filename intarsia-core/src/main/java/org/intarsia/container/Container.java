package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;

/** A picture's header and its sections, those of the tiles last. Version 1 frames them under one CRC-32. */
public record Container(Header header, List<Section> sections) {
    /** All the sections of a file that holds a picture, in whichever version. */
    public static Container of(StoredFile file) {
        Header header = Objects.requireNonNull(file.picture());
        List<Section> sections = new ArrayList<>(file.sections());
        ChunkIndex chunks = file.chunks();
        for (int tile = 0; chunks != null && tile < header.tiling().count(); tile++) {
            String name = header.tiling().nameOf(tile);
            sections.addAll(chunks.read(tile, () -> name));
        }
        return new Container(header, sections);
    }

    /** Several tiles get a checksum each, and an index. */
    public byte[] write() {
        int tiles = header.tiling().count();
        if (tiles == 1) {
            return writeVersionOne();
        }
        List<Section> coded = sections.stream()
                .filter(section -> section.tag() < Section.PALETTE)
                .toList();
        List<Section> shared = sections.stream()
                .filter(section -> section.tag() >= Section.PALETTE)
                .toList();
        ByteSink sink = new ByteSink();
        ChunkWriter writer = new ChunkWriter(sink::write, header, shared);
        int parts = coded.size() / tiles;
        for (int tile = 0; tile < tiles; tile++) {
            writer.write(coded.subList(tile * parts, (tile + 1) * parts));
        }
        writer.finish(0);
        return sink.toArray();
    }

    public byte[] writeVersionOne() {
        ByteSink sink = new ByteSink();
        Header.writeSignature(sink, Header.VERSION);
        header.writeFields(sink);
        Section.writeAll(sink, sections);
        sink.writeInt(CheckedBlock.checksum(sink.toArray(), sink.size()));
        return sink.toArray();
    }

    /** Reads a version 1 file. */
    static Container read(byte[] file) {
        Header.readSignature(new ByteSource(file));
        int end = Math.max(0, file.length - CheckedBlock.CHECKSUM_BYTES);
        boolean intact =
                end > 0 && new ByteSource(file, end, file.length).readInt() == CheckedBlock.checksum(file, end);
        Container container;
        try {
            ByteSource source = new ByteSource(file, 0, end);
            container = new Container(Header.read(source), Section.readAll(file, source));
            require(!container.sections.isEmpty(), "it has no sections");
        } catch (BadDataException broken) {
            throw intact ? broken : new BadDataException(endsEarly(file.length));
        }
        require(intact, "damaged: its checksum does not match");
        return container;
    }

    static String endsEarly(long length) {
        return "truncated or damaged: it ends, at byte " + length + ", before its contents do";
    }
}
