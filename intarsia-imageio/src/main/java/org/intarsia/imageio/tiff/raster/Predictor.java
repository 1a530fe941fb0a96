package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;

/** The differences that a row is stored as (TIFF 6.0, section 14, and Adobe's Technical Note 3). */
public enum Predictor {
    NONE,
    /** Each sample less the one a pixel to its left. */
    HORIZONTAL,
    /** The highest bytes of all samples, then the next, and so on; each less the byte a pixel to its left. */
    FLOATING_POINT;

    static Predictor of(StoredDirectory page, PixelFormat pixel) throws IOException {
        Predictor predictor =
                switch (page.number(Tag.PREDICTOR, 1)) {
                    case 0, 1 -> NONE;
                    case 2 -> HORIZONTAL;
                    case 3 -> FLOATING_POINT;
                    default ->
                        throw new IntarsiaException("a TIFF with DNG's predictors, or an unknown one, is not read");
                };
        if (predictor != NONE && pixel.bits() % Byte.SIZE != 0) {
            throw new IntarsiaException("a TIFF with a predictor on " + pixel.bits() + "-bit samples is not read");
        }
        return predictor;
    }

    /**
     * Turns a stored row of whole bytes into samples with their lowest byte first.
     *
     * @param size the bytes in a sample
     * @param channels the samples in a pixel
     */
    void undo(byte[] row, int size, int channels, boolean highByteFirst) {
        if (this == FLOATING_POINT) {
            accumulate(row, 1, channels);
            gather(row, size);
            return;
        }
        for (int at = 0; highByteFirst && size > 1 && at < row.length; at += size) {
            for (int low = at, high = at + size - 1; low < high; low++, high--) {
                byte held = row[low];
                row[low] = row[high];
                row[high] = held;
            }
        }
        if (this == HORIZONTAL) {
            accumulate(row, size, channels);
        }
    }

    private static void accumulate(byte[] row, int size, int channels) {
        int step = size * channels;
        for (int at = step; at < row.length; at += size) {
            int carry = 0;
            for (int i = at; i < at + size; i++) {
                carry = (carry >> Byte.SIZE) + (row[i] & 0xFF) + (row[i - step] & 0xFF);
                row[i] = (byte) carry;
            }
        }
    }

    private static void gather(byte[] row, int size) {
        byte[] planes = row.clone();
        int samples = row.length / size;
        for (int plane = 0; plane < size; plane++) {
            for (int i = 0; i < samples; i++) {
                row[i * size + size - 1 - plane] = planes[plane * samples + i];
            }
        }
    }
}
