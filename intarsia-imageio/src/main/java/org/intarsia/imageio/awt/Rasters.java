package org.intarsia.imageio.awt;

import java.awt.image.DataBuffer;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.intarsia.imageio.common.SampleBuffer;

/** Copies samples out of and into rasters of any layout. Floats travel as their bit patterns. */
public final class Rasters {
    private Rasters() {}

    public static boolean isFloating(Raster raster) {
        return raster.getTransferType() == DataBuffer.TYPE_FLOAT || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
    }

    /** Every band of the raster, in an array of this depth. */
    public static SampleBuffer read(Raster raster, int bits) {
        int width = raster.getWidth();
        SampleBuffer samples = new SampleBuffer(width, raster.getHeight(), raster.getNumBands(), bits);
        if (holdsWholeBytes(raster, samples)) {
            raster.getDataElements(raster.getMinX(), raster.getMinY(), width, raster.getHeight(), samples.bytes());
            return samples;
        }
        int[] row = new int[width * raster.getNumBands()];
        float[] floats = new float[isFloating(raster) ? row.length : 0];
        for (int y = 0; y < raster.getHeight(); y++) {
            if (isFloating(raster)) {
                raster.getPixels(raster.getMinX(), raster.getMinY() + y, width, 1, floats);
            } else {
                raster.getPixels(raster.getMinX(), raster.getMinY() + y, width, 1, row);
            }
            for (int i = 0; i < row.length; i++) {
                samples.set(y * row.length + i, floats.length > 0 ? Float.floatToRawIntBits(floats[i]) : row[i]);
            }
        }
        return samples;
    }

    /** Fills a raster of the same size and bands, whose corner is at 0,0. */
    static void write(SampleBuffer samples, WritableRaster raster) {
        if (holdsWholeBytes(raster, samples)) {
            raster.setDataElements(0, 0, samples.width(), samples.height(), samples.bytes());
            return;
        }
        int[] row = new int[samples.width() * samples.channels()];
        float[] floats = new float[isFloating(raster) ? row.length : 0];
        for (int y = 0; y < samples.height(); y++) {
            for (int i = 0; i < row.length; i++) {
                row[i] = samples.get(y * row.length + i);
            }
            for (int i = 0; i < floats.length; i++) {
                floats[i] = Float.intBitsToFloat(row[i]);
            }
            if (isFloating(raster)) {
                raster.setPixels(0, y, samples.width(), 1, floats);
            } else {
                raster.setPixels(0, y, samples.width(), 1, row);
            }
        }
    }

    private static boolean holdsWholeBytes(Raster raster, SampleBuffer samples) {
        return samples.bits() <= Byte.SIZE
                && raster.getTransferType() == DataBuffer.TYPE_BYTE
                && raster.getSampleModel() instanceof PixelInterleavedSampleModel;
    }
}
