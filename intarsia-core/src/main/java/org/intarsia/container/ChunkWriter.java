package org.intarsia.container;

import java.util.List;
import java.util.function.Consumer;
import org.intarsia.entropy.ByteSink;
import org.jspecify.annotations.Nullable;

/** Writes a version 2 file from front to back: the head, the chunks, and their index. */
public final class ChunkWriter {
    private final Consumer<byte[]> output;
    private final ByteSink lengths = new ByteSink();
    private int count;

    /** Writes the head; an array's has no picture header. */
    public ChunkWriter(Consumer<byte[]> output, @Nullable Header picture, List<Section> shared) {
        this.output = output;
        output.accept(head(picture, shared, StoredFile.CHUNKED));
    }

    /** A whole file for an array of one chunk, whose sections follow the shared ones. It needs no index. */
    public static byte[] unchunked(List<Section> sections) {
        return head(null, sections, 0);
    }

    public void write(List<Section> chunk) {
        ByteSink body = new ByteSink();
        Section.writeAll(body, chunk);
        byte[] block = CheckedBlock.of(body.toArray(), CheckedBlock.FIRST_CHUNK + count++)
                .bytes();
        lengths.writeVarint(block.length);
        output.accept(block);
    }

    /** Writes the index, with the number of frames if the head could not tell it, and else 0. */
    public void finish(int frames) {
        ByteSink body = new ByteSink();
        body.writeVarint(frames);
        body.write(lengths.toArray());
        byte[] index = CheckedBlock.of(body.toArray(), CheckedBlock.INDEX).bytes();
        ByteSink tail = new ByteSink();
        tail.writeByte(ChunkIndex.END_OF_CHUNKS);
        tail.write(index);
        tail.writeInt(index.length);
        output.accept(tail.toArray());
    }

    private static byte[] head(@Nullable Header picture, List<Section> sections, int flags) {
        ByteSink body = new ByteSink();
        body.writeByte(flags | (picture == null ? 0 : StoredFile.PICTURE));
        if (picture != null) {
            picture.writeFields(body);
        }
        Section.writeAll(body, sections);
        ByteSink file = new ByteSink();
        Header.writeSignature(file, Header.CHUNKED_VERSION);
        file.write(CheckedBlock.of(body.toArray(), CheckedBlock.HEAD).bytes());
        return file.toArray();
    }
}
