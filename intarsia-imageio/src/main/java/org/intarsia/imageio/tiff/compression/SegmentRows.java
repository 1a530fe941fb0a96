package org.intarsia.imageio.tiff.compression;

import java.io.Closeable;
import java.io.IOException;

/** The rows of one strip or tile, from the top. */
public interface SegmentRows extends Closeable {
    /** Fills the whole array with the next row. */
    void next(byte[] row) throws IOException;

    /** Follows the last row, so that a checksum after it is checked. */
    default void finish() throws IOException {}

    @Override
    default void close() throws IOException {}
}
