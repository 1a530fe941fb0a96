package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.compression.Compression;
import org.intarsia.imageio.tiff.directory.TiffBytes;

/** The slices that ImageJ, MetaMorph and tifffile put after a page's samples, without directories of their own. */
public final class TrailingSlices {
    private TrailingSlices() {}

    /**
     * Returns the step from one slice to the next, or 0 if the page is alone after all: a program that takes one page
     * out of a stack often copies the description with it.
     */
    public static long step(Storage storage, long declared, Request request) throws IOException {
        if (storage.compression() != Compression.NONE || storage.grid().depth() > 1) {
            return 0;
        }
        Segments segments = new Segments(storage, request);
        long step = segments.contiguousBytes();
        long start = segments.offset(0);
        long directory = storage.page().offset();
        long room =
                (directory > start ? directory : storage.page().file().bytes().size()) - start;
        if (step == 0 || room / step >= declared) {
            return step;
        }
        if (directory > start || room - step < Long.BYTES) {
            return 0;
        }
        throw TiffBytes.truncated();
    }
}
