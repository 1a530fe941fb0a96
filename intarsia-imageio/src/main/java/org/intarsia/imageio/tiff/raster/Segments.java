package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.compression.Compression;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.directory.TiffBytes;

/** Where a page's segments lie. Each is checked to be in the file, and long enough for what it is said to hold. */
final class Segments {
    private final long[] offsets;
    private final long[] lengths;

    Segments(Storage storage, Request request) throws IOException {
        StoredDirectory page = storage.page();
        Grid grid = storage.grid();
        double needed = (double) grid.across()
                * grid.down()
                * grid.deep()
                * storage.pixel().planes();
        // Some writers of tiles use the tags of strips.
        int offsetsTag = page.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS;
        if (page.count(offsetsTag) < needed) {
            throw new IntarsiaException("the TIFF lists too few strips or tiles for its size");
        }
        offsets = page.numbers(offsetsTag, (long) needed);
        long[] stated = page.numbers(page.has(Tag.TILE_BYTES) ? Tag.TILE_BYTES : Tag.STRIP_BYTES, offsets.length);
        lengths = new long[offsets.length];
        for (int i = 0; i < offsets.length; i++) {
            boolean unstated = i >= stated.length || (offsets.length == 1 && stated[i] == 0);
            if (offsets[i] > 0 && (unstated || stated[i] > 0)) {
                lengths[i] = checkedLength(storage, i, unstated ? -1 : stated[i], request);
            } else if (i >= stated.length || stated[i] > 0) {
                throw new IntarsiaException("the TIFF's list of strips or tiles is damaged");
            }
        }
    }

    /** Whether the writer left the segment out, as GDAL does with one that is all no-data. */
    boolean isSparse(int segment) {
        return lengths[segment] == 0;
    }

    long offset(int segment) {
        return offsets[segment];
    }

    long length(int segment) {
        return lengths[segment];
    }

    /** The bytes of all segments, if each starts where the one before ends; otherwise 0. */
    long contiguousBytes() {
        long end = offsets[0];
        for (int i = 0; i < offsets.length; i++) {
            if (offsets[i] != end) {
                return 0;
            }
            end += lengths[i];
        }
        return end - offsets[0];
    }

    private long checkedLength(Storage storage, int segment, long stated, Request request) throws IntarsiaException {
        TiffBytes file = storage.page().file().bytes();
        int plane = storage.grid().planeOf(segment);
        long rows = storage.grid().rowsOf(segment);
        long offset = offsets[segment];
        long length = stated < 0 ? file.size() - offset : stated;
        if (storage.compression() == Compression.NONE) {
            long exact = storage.bytesOf(plane, rows);
            long directory = storage.page().offset();
            boolean hasRoom = file.holds(offset, exact) && (directory < offset || directory >= offset + exact);
            if (length < exact && offsets.length == 1 && hasRoom) {
                request.tell(Notice.damaged("the length of the TIFF's strip", "the picture's size was used instead"));
                return exact;
            }
            length = Math.min(length, exact);
        }
        if (!file.holds(offset, length) || length == 0) {
            throw TiffBytes.truncated();
        }
        if (!storage.compression().couldHold(length, storage.storedRows(plane, rows), storage.storedRowBytes(plane))) {
            throw new IntarsiaException("the TIFF has too little data for its size");
        }
        return length;
    }
}
