package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.List;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A file of either version, whose head has been checked.
 *
 * @param picture the header, unless the file holds an array
 * @param sections those of the head; without chunks, the tiles' are among them
 * @param length where the file ends in its input
 */
public record StoredFile(
        @Nullable Header picture,
        List<Section> sections,
        @Nullable ChunkIndex chunks,
        long length) {
    static final int PICTURE = 1;
    static final int CHUNKED = 2;

    /** Opens a file that fills the bytes. */
    public static StoredFile of(byte[] file) {
        return open(RandomInput.of(file)).filling(file.length);
    }

    /** This, unless it ends before its input does. */
    public StoredFile filling(long size) {
        require(length == size, "damaged: other bytes follow its end");
        return this;
    }

    /** A version 1 file must fill the input, and is read whole. Of a later one, only the head and the index are read. */
    public static StoredFile open(RandomInput input) {
        if (Header.readSignature(new ByteSource(input.readUpTo(0, Header.SIGNATURE_BYTES))) == Header.VERSION) {
            require(input.size() <= Layout.MAX_SAMPLES, "damaged: it is longer than its version allows");
            Container container = Container.read(input.read(0, (int) input.size()));
            return new StoredFile(container.header(), container.sections(), null, input.size());
        }
        int length = CheckedBlock.lengthAt(input, Header.SIGNATURE_BYTES);
        if (length == CheckedBlock.CUT_SHORT) {
            throw new BadDataException(Container.endsEarly(input.size()));
        }
        CheckedBlock head = new CheckedBlock(input.read(Header.SIGNATURE_BYTES, length));
        require(head.isIntact(CheckedBlock.HEAD), "damaged: its checksum does not match");
        ByteSource body = head.body();
        int flags = body.readByte();
        require(flags <= (PICTURE | CHUNKED), "its framing needs a newer version of Intarsia");
        Header picture = (flags & PICTURE) == 0 ? null : Header.readFields(body);
        List<Section> sections = Section.readAll(head.bytes(), body);
        long headEnd = (long) Header.SIGNATURE_BYTES + length;
        ChunkIndex chunks = (flags & CHUNKED) == 0 ? null : new ChunkIndex(input, headEnd);
        return new StoredFile(picture, sections, chunks, chunks == null ? headEnd : chunks.end());
    }

    /** What is wrong with the index, which the chunks can be read without. */
    public @Nullable String indexFault() {
        return chunks == null ? null : chunks.fault();
    }

    public void checkIndex() {
        String fault = indexFault();
        if (fault != null) {
            throw new BadDataException(fault);
        }
    }
}
