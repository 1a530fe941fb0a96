package org.intarsia.array;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.container.MetadataSection;
import org.intarsia.container.PaletteSection;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;

/** The records of a group's frames. Each tells how it differs from the one before, the first from the array's own. */
public final class FrameSection {
    private static final int NAME = 1;
    private static final int NEXT_NAME = 2;
    private static final int PALETTE = 4;
    private static final int METADATA = 8;

    private FrameSection() {}

    /** Whether any of the records says more than the array's own. */
    public static boolean isNeeded(List<FrameRecord> records, FrameRecord shared) {
        return records.stream()
                .anyMatch(own -> !own.name().isEmpty() || !own.hasPaletteOf(shared) || !own.hasMetadataOf(shared));
    }

    public static byte[] write(List<FrameRecord> records, FrameRecord shared) {
        ByteSink sink = new ByteSink();
        FrameRecord before = shared;
        for (FrameRecord record : records) {
            int naming = record.name().equals(successor(before.name())) ? NEXT_NAME : NAME;
            int flags = (record.name().isEmpty() ? 0 : naming)
                    | (record.hasPaletteOf(before) ? 0 : PALETTE)
                    | (record.hasMetadataOf(before) ? 0 : METADATA);
            sink.writeByte(flags);
            if ((flags & NAME) != 0) {
                sink.writeBlock(record.name().getBytes(UTF_8));
            }
            if ((flags & PALETTE) != 0) {
                int[] palette = record.palette();
                sink.writeBlock(palette == null ? new byte[0] : withMark(PaletteSection.write(palette)));
            }
            if ((flags & METADATA) != 0) {
                writeMetadata(sink, record.metadata(), before.metadata());
            }
            before = record;
        }
        return MetadataSection.write(sink.toArray());
    }

    static List<FrameRecord> read(ByteSource payload, int frames, FrameRecord shared, int maxBytes) {
        ByteSource source = new ByteSource(MetadataSection.read(payload, maxBytes));
        List<FrameRecord> records = new ArrayList<>();
        FrameRecord before = shared;
        long expanded = 0;
        while (records.size() < frames) {
            int flags = source.readByte();
            require(flags < 2 * METADATA, "its frames have fields that need a newer version of Intarsia");
            String name = (flags & NEXT_NAME) != 0 ? successor(before.name()) : "";
            if ((flags & NAME) != 0) {
                name = new String(source.read(source.readVarint()), UTF_8);
            }
            int[] palette = before.palette();
            if ((flags & PALETTE) != 0) {
                ByteSource block = source.readBlock();
                palette = block.readByteOrZero() == 0 ? null : PaletteSection.read(block);
                expanded += palette == null ? 0 : (long) palette.length * Integer.BYTES;
            }
            expanded += name.length();
            require(expanded <= maxBytes, "its metadata is over the limit");
            before = new FrameRecord(
                    name,
                    palette,
                    (flags & METADATA) != 0 ? readMetadata(source, before.metadata()) : before.metadata());
            records.add(before);
        }
        return records;
    }

    /** The name with 1 added to its last run of digits, as frames are usually named; itself if it has none. */
    static String successor(String name) {
        char[] letters = name.toCharArray();
        int at = letters.length - 1;
        while (at >= 0 && !isDigit(letters[at])) {
            at--;
        }
        if (at < 0) {
            return name;
        }
        for (; at >= 0 && letters[at] == '9'; at--) {
            letters[at] = '0';
        }
        if (at >= 0 && isDigit(letters[at])) {
            letters[at]++;
            return new String(letters);
        }
        return new StringBuilder().append(letters).insert(at + 1, '1').toString();
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    /** A palette's code may be empty, so a first byte tells it from no palette. */
    private static byte[] withMark(byte[] code) {
        ByteSink sink = new ByteSink();
        sink.writeByte(1);
        sink.write(code);
        return sink.toArray();
    }

    private static void writeMetadata(
            ByteSink sink, SortedMap<Integer, byte[]> blocks, SortedMap<Integer, byte[]> before) {
        sink.writeByte(blocks.size());
        blocks.forEach((id, block) -> {
            boolean same = Arrays.equals(block, before.get(id));
            sink.writeByte(id << 1 | (same ? 1 : 0));
            if (!same) {
                sink.writeBlock(block);
            }
        });
    }

    private static SortedMap<Integer, byte[]> readMetadata(ByteSource source, SortedMap<Integer, byte[]> before) {
        SortedMap<Integer, byte[]> blocks = new TreeMap<>();
        for (int left = source.readByte(); left > 0; left--) {
            int entry = source.readByte();
            int id = entry >> 1;
            boolean same = (entry & 1) != 0;
            require(!same || before.containsKey(id), "a frame repeats metadata that the one before it lacks");
            blocks.put(id, same ? before.get(id) : source.read(source.readVarint()));
        }
        return blocks;
    }
}
