package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.jspecify.annotations.Nullable;

/** Where a file's chunks lie. The index at its end tells; failing that, each chunk's length leads to the next. */
public final class ChunkIndex {
    static final int END_OF_CHUNKS = 0;

    private static final int TAIL_BYTES = 4;

    private final RandomInput input;
    private final long first;

    /** The chunks' starts, and then the end of the last. */
    private long[] starts;

    private int count;
    private int frames;
    private long end;
    private @Nullable String fault;

    ChunkIndex(RandomInput input, long first) {
        this.input = input;
        this.first = first;
        this.starts = new long[] {first};
        this.end = input.size();
        if (!readFromEnd()) {
            walk();
        }
    }

    /** The number of chunks that were found. */
    public int count() {
        return count;
    }

    /** The number of frames, if only the index tells it, and else 0. */
    public int frames() {
        return frames;
    }

    /** Why the index could not be used, if it could not. */
    public @Nullable String fault() {
        return fault;
    }

    /** Where the file ends; other bytes may follow. */
    long end() {
        return end;
    }

    /** Throws if an intact index disagrees with the head. */
    public void expect(long chunks) {
        require(fault != null || count == chunks, "it has the wrong number of tiles");
    }

    /** Reads a chunk and checks it. An error names the part of the picture that is lost. */
    public List<Section> read(int chunk, Supplier<String> part) {
        if (chunk >= count) {
            throw new BadDataException(fault + "; " + part.get() + " is missing");
        }
        CheckedBlock block = new CheckedBlock(input.read(starts[chunk], (int) (starts[chunk + 1] - starts[chunk])));
        if (!block.isIntact(CheckedBlock.FIRST_CHUNK + chunk)) {
            throw new BadDataException("damaged: the checksum of " + part.get() + " does not match");
        }
        return block.sections();
    }

    private boolean readFromEnd() {
        long tail = input.size() - TAIL_BYTES;
        if (tail <= first) {
            return false;
        }
        int length = new ByteSource(input.read(tail, TAIL_BYTES)).readInt();
        return length > 0 && length < tail - first && readIndex(tail - length, length);
    }

    /** An index counts only if it leads to itself, since it could be that of a later picture in the same stream. */
    private boolean readIndex(long position, int length) {
        if (CheckedBlock.lengthAt(input, position) != length || position + length + TAIL_BYTES > input.size()) {
            return false;
        }
        CheckedBlock block = new CheckedBlock(input.read(position, length));
        if (!block.isIntact(CheckedBlock.INDEX)
                || input.read(position - 1, 1)[0] != END_OF_CHUNKS
                || new ByteSource(input.read(position + length, TAIL_BYTES)).readInt() != length) {
            return false;
        }
        ByteSource body = block.body();
        int stated = body.readVarint();
        long listedEnd = first;
        for (ByteSource lengths = body.copy(); lengths.remaining() > 0; ) {
            listedEnd += lengths.readVarint();
        }
        if (listedEnd != position - 1) {
            return false;
        }
        count = 0;
        while (body.remaining() > 0) {
            add(body.readVarint());
        }
        frames = stated;
        end = position + length + TAIL_BYTES;
        return true;
    }

    private void walk() {
        while (starts[count] < input.size() && input.read(starts[count], 1)[0] != END_OF_CHUNKS) {
            int length = CheckedBlock.lengthAt(input, starts[count]);
            if (length == CheckedBlock.CUT_SHORT) {
                fault = Container.endsEarly(input.size());
                return;
            }
            add(length);
        }
        long position = starts[count] + 1;
        int length = position < input.size() ? CheckedBlock.lengthAt(input, position) : CheckedBlock.CUT_SHORT;
        if (length == CheckedBlock.CUT_SHORT || position + length + TAIL_BYTES > input.size()) {
            fault = Container.endsEarly(input.size());
        } else if (!readIndex(position, length)) {
            fault = "damaged: the checksum of its index does not match";
        }
    }

    private void add(int length) {
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[count + 1] = starts[count] + length;
        count++;
    }
}
