package org.intarsia.array;

import java.util.List;
import org.intarsia.container.Seams;
import org.intarsia.inspect.FileReport;
import org.jspecify.annotations.Nullable;

/** A file of any kind, seen as the chunks of an array. Its methods are safe for many threads. */
public interface CodedArray {
    ChunkGrid grid();

    /** The palette and metadata of the array as a whole. */
    FrameRecord shared();

    /** One record for each frame of a group. */
    List<FrameRecord> records(int group);

    /** One entry for each set of channels. */
    List<DecodedSet> decode(int chunk);

    /** Throws unless the chunk's bytes are all there and match their checksum. */
    void check(int chunk);

    /** The filter that runs across the edges of tiles. */
    @Nullable
    Seams seams();

    /** Adds what it holds to a report. */
    void describe(FileReport report);
}
