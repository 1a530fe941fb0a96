package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.tiff.compression.SegmentRows;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;

/** How many pixels share one pair of chroma samples (TIFF 6.0, section 21). Each gets a copy, as in libtiff. */
public record Subsampling(int across, int down) {
    static final Subsampling NONE = new Subsampling(1, 1);

    private static final int COMPONENTS = 3;
    private static final int MOST = 4;

    static Subsampling of(StoredDirectory page) throws IOException {
        long[] factors = page.numbers(Tag.YCBCR_SUBSAMPLING, 2);
        if (factors.length < 2) {
            return new Subsampling(2, 2);
        }
        if (Math.min(factors[0], factors[1]) < 1 || Math.max(factors[0], factors[1]) > MOST) {
            throw new IntarsiaException("the TIFF's chroma subsampling is damaged");
        }
        return new Subsampling((int) factors[0], (int) factors[1]);
    }

    void check(PixelFormat pixel, Predictor predictor) throws IntarsiaException {
        boolean plain =
                pixel.channels() == COMPONENTS && pixel.bits() == pixel.type().bits();
        if (!equals(NONE) && (!plain || (predictor != Predictor.NONE && !pixel.planar()))) {
            throw new IntarsiaException(
                    "a TIFF of subsampled YCbCr with a predictor, further channels or parts of bytes is not read");
        }
    }

    /** Whether the rows of a plane are stored subsampled. */
    boolean applies(PixelFormat pixel, int plane) {
        return !equals(NONE) && (!pixel.planar() || plane > 0);
    }

    /** The bytes that are stored for {@link #down} rows of a segment. */
    long rowBytes(PixelFormat pixel, int width) {
        return (long) Grid.ceilDiv(width, across)
                * unitSamples(pixel)
                * pixel.type().bytes();
    }

    /** Whole rows from subsampled ones. */
    SegmentRows expand(SegmentRows stored, PixelFormat pixel, int width) {
        byte[] units = new byte[(int) rowBytes(pixel, width)];
        int size = pixel.type().bytes();
        int channels = pixel.segmentChannels();
        int unit = unitSamples(pixel);
        return new SegmentRows() {
            private int y;

            @Override
            public void next(byte[] row) throws IOException {
                if (y == 0) {
                    stored.next(units);
                }
                // A unit is its luma samples, row by row, and then Cb and Cr; in a plane it is one sample.
                for (int x = 0, to = 0; x < width; x++) {
                    for (int c = 0; c < channels; c++, to += size) {
                        int inUnit = c > 0 || pixel.planar() ? unit - channels + c : y * across + x % across;
                        System.arraycopy(units, (x / across * unit + inUnit) * size, row, to, size);
                    }
                }
                y = (y + 1) % down;
            }

            @Override
            public void close() throws IOException {
                stored.close();
            }
        };
    }

    private int unitSamples(PixelFormat pixel) {
        return pixel.planar() ? 1 : across * down + 2;
    }
}
