package org.intarsia.packet;

import java.util.List;
import org.intarsia.entropy.ByteSink;

/** The pixels that one packet carries. */
public sealed interface PacketPiece permits Rectangle, TriangleRun {
    /** The most pixels that are coded at once. */
    int MAX_ATLAS_PIXELS = 1 << 21;

    int pixels();

    /** Whether its atlas is within the format's bounds. A single pixel's always is. */
    boolean isCodable();

    Atlas atlas();

    /**
     * Cuts it into parts of about equal cost: as many as asked for, unless it has too few pixels.
     *
     * @param grain what straight sides should be multiples of
     */
    List<PacketPiece> cut(float[] costs, int parts, int grain);

    void writeAddress(ByteSink sink);
}
