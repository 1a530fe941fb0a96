package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.tiff.compression.Compression;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;

/** How a page stores its samples. Fields that writers leave out are assumed as libtiff assumes them. */
public record Storage(
        StoredDirectory page,
        Grid grid,
        PixelFormat pixel,
        int photometric,
        Compression compression,
        Predictor predictor,
        Subsampling subsampling) {
    private static final int COLOURS = 3;

    public static Storage of(StoredDirectory page) throws IOException {
        Compression compression = Compression.of(page.number(Tag.COMPRESSION, 1));
        boolean oldJpeg = compression == Compression.OLD_JPEG;
        int stated = page.number(Tag.PHOTOMETRIC, -1);
        boolean oldColour = oldJpeg && (stated < 0 || stated == Tag.RGB || stated == Tag.YCBCR);
        PixelFormat pixel = PixelFormat.of(page, oldColour ? COLOURS : 1, oldJpeg ? Byte.SIZE : 1);
        int photometric = photometric(oldColour ? Tag.YCBCR : stated, pixel, compression);
        if (compression.isFax() && (pixel.bits() != 1 || pixel.segmentChannels() != 1)) {
            throw new IntarsiaException("the TIFF declares fax coding, which is for one bit a pixel, but has more");
        }
        if (compression.isPicture() && pixel.bits() != Byte.SIZE) {
            throw new IntarsiaException("a TIFF with " + pixel.bits() + "-bit JPEG or WebP is not read");
        }
        // A JPEG of all three components states its own subsampling.
        boolean subsampled = photometric == Tag.YCBCR && (!compression.isPicture() || pixel.planar());
        Subsampling subsampling = subsampled ? Subsampling.of(page) : Subsampling.NONE;
        Predictor predictor = compression.takesPredictor() ? Predictor.of(page, pixel) : Predictor.NONE;
        subsampling.check(pixel, predictor);
        Grid grid = Grid.of(page, compression == Compression.NONE);
        return new Storage(page, grid, pixel, photometric, compression, predictor, subsampling);
    }

    /** The decompressed bytes of the first rows of a segment. */
    long bytesOf(int plane, long rows) {
        return (long) Math.min((double) storedRowBytes(plane) * storedRows(plane, rows), 0x1p60);
    }

    long storedRowBytes(int plane) {
        return subsampling.applies(pixel, plane)
                ? subsampling.rowBytes(pixel, grid.segmentWidth())
                : pixel.rowBytes(grid.segmentWidth());
    }

    long storedRows(int plane, long rows) {
        return subsampling.applies(pixel, plane) ? (rows - 1) / subsampling.down() + 1 : rows;
    }

    private static int photometric(int stated, PixelFormat pixel, Compression compression) {
        boolean colour = pixel.channels() >= COLOURS;
        if (stated < 0) {
            return colour ? Tag.RGB : compression.isFax() ? Tag.WHITE_IS_ZERO : Tag.BLACK_IS_ZERO;
        }
        boolean grey = stated == Tag.TRANSPARENCY_MASK || (!colour && (stated == Tag.RGB || stated == Tag.YCBCR));
        return grey ? Tag.BLACK_IS_ZERO : stated;
    }
}
