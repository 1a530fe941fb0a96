package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.compression.Compression;
import org.intarsia.imageio.tiff.compression.FaxRows;
import org.intarsia.imageio.tiff.compression.SegmentBytes;
import org.intarsia.imageio.tiff.compression.SegmentRows;
import org.intarsia.imageio.tiff.compression.StreamRows;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.directory.TiffBytes;
import org.intarsia.imageio.tiff.raster.BandCache.Cursor;
import org.jspecify.annotations.Nullable;

/** Opens the decompressor of any of a page's segments. */
final class SegmentDecoder {
    private static final int LOW_BIT_FIRST = 2;
    private static final long SMALL_FOOTPRINT = 1 << 17;
    private static final long USUAL_WINDOW = 1 << 23;

    private final Storage storage;
    private final Request request;
    private final TiffBytes file;
    private final @Nullable Segments segments;
    private @Nullable EmbeddedPicture oldJpeg;

    private SegmentDecoder(Storage storage, @Nullable Segments segments, Request request) {
        this.storage = storage;
        this.segments = segments;
        this.request = request;
        file = storage.page().file().bytes();
    }

    static SegmentDecoder of(Storage storage, Request request) throws IOException {
        boolean oneStream = storage.compression() == Compression.OLD_JPEG && OldJpeg.isOneStream(storage);
        return new SegmentDecoder(storage, oneStream ? null : new Segments(storage, request), request);
    }

    boolean isSparse(int segment) {
        return segments != null && segments.isSparse(segment);
    }

    /** Whether a segment can be opened at any row. */
    boolean seeks() {
        return storage.compression() == Compression.NONE
                && storage.subsampling().equals(Subsampling.NONE);
    }

    /** About how many bytes an open decompressor holds. */
    long footprint() {
        return switch (storage.compression()) {
            case LZMA -> USUAL_WINDOW;
            case ZSTANDARD -> Math.min(USUAL_WINDOW, capacity(0));
            case JPEG, WEBP -> capacity(0);
            default -> SMALL_FOOTPRINT;
        };
    }

    /**
     * Opens a segment at a row, or at its top if rows cannot be passed over.
     *
     * @param shift how far after its listed offset the segment lies
     */
    Cursor open(int segment, long shift, long row) throws IOException {
        Grid grid = storage.grid();
        if (segments == null) {
            if (oldJpeg == null) {
                oldJpeg = EmbeddedPicture.ofJpeg(OldJpeg.assemble(storage), storage, request);
            }
            return new Cursor(oldJpeg.rows(storage, segment, (long) segment * grid.segmentHeight()), 0);
        }
        Compression compression = storage.compression();
        if (compression.isPicture()) {
            byte[] bytes = file.read(segments.offset(segment), segments.length(segment));
            EmbeddedPicture picture = compression.isJpeg()
                    ? EmbeddedPicture.ofJpeg(bytes, storage, request)
                    : EmbeddedPicture.ofWebp(bytes, request);
            return new Cursor(picture.rows(storage, segment, 0), 0);
        }
        int plane = grid.planeOf(segment);
        long first = seeks() ? row : 0;
        long passed = first * storage.storedRowBytes(plane);
        SegmentBytes stored = new SegmentBytes(
                file,
                segments.offset(segment) + shift + passed,
                segments.length(segment) - passed,
                storage.page().number(Tag.FILL_ORDER, 1) == LOW_BIT_FIRST);
        SegmentRows rows = compression.isFax()
                ? new FaxRows(
                        compression, stored, grid.segmentWidth(), storage.page().number(Tag.T4_OPTIONS, 0))
                : new StreamRows(compression, stored, storage.bytesOf(plane, grid.rowsOf(segment)), capacity(plane));
        Subsampling subsampling = storage.subsampling();
        boolean expands = subsampling.applies(storage.pixel(), plane);
        return new Cursor(expands ? subsampling.expand(rows, storage.pixel(), grid.segmentWidth()) : rows, first);
    }

    private long capacity(int plane) {
        return storage.bytesOf(
                plane, (long) storage.grid().segmentHeight() * storage.grid().segmentDepth());
    }
}
