package org.intarsia.tile;

import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;

/**
 * Decodes the tiles of one {@link CoderId}. It has no state. Given any bytes and any layout, it either returns samples
 * within the layout's range or throws {@link org.intarsia.entropy.BadDataException}, in time and memory that are
 * bounded by the tile's size.
 */
public interface TileDecoder {
    /** The format's bound on a tile's sides. Coders keep whole rows at hand, which must not dwarf a thin tile. */
    int MAX_SIDE = 1 << 16;

    /** Whether a coder may be given this size, where at most so many pixels are allowed. */
    static boolean fits(long width, long height, long maxPixels) {
        return Math.max(width, height) <= MAX_SIDE && width * height <= maxPixels;
    }

    Planes decode(ByteSource payload, Layout layout, Guide guide);

    /** The same samples in a picture's own storage. A coder that is fast enough for copies to matter writes them so. */
    default Samples decodeSamples(ByteSource payload, Layout layout, Guide guide) {
        return Samples.of(decode(payload, layout, guide));
    }

    /** Every {@code scale}th pixel. A coarse-to-fine coder reads less to get them. */
    default Planes preview(ByteSource payload, Layout layout, Guide guide, int scale) {
        return decode(payload, layout, guide).subsample(scale);
    }

    /** Tells what the payload holds, decoding as little as that takes. */
    default void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        report.layer(Layer.SAMPLES, payload.remaining());
    }
}
