package org.intarsia.imageio.awt;

import java.awt.Transparency;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Collections;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.IntarsiaException;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.jspecify.annotations.Nullable;

/** Converts the frames that no picture holds: those of more than four bands, and of half or double floats. */
public final class FrameImages {
    private static final int MOST_PICTURE_BANDS = 4;

    private FrameImages() {}

    public static boolean fitsPicture(Raster raster) {
        return raster.getNumBands() <= MOST_PICTURE_BANDS && raster.getTransferType() != DataBuffer.TYPE_DOUBLE;
    }

    /** The image of an array of one frame, of any type that Java 2D can hold. */
    public static BufferedImage toImage(SampleArray frame) throws IntarsiaException {
        ArrayLayout layout = frame.layout();
        if (layout.framesArePictures()) {
            return ToImage.toImage(frame.readPicture(0));
        }
        int channels = layout.channels();
        boolean even = channels % 2 == 0;
        boolean bands =
                channels > MOST_PICTURE_BANDS || (even && layout.roles().get(channels - 1) != ChannelRole.ALPHA);
        boolean alpha = even && !bands;
        ColorModel model = new ComponentColorModel(
                bands ? new BandSpace(channels) : ToImage.usualSpace(channels),
                alpha,
                false,
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                dataType(layout.type()));
        WritableRaster raster = model.createCompatibleWritableRaster(layout.width(), layout.height());
        DataBuffer buffer = raster.getDataBuffer();
        byte[] samples = frame.toBytes();
        for (int i = 0; i < samples.length / layout.type().bytes(); i++) {
            if (layout.type() == SampleType.FLOAT32) {
                buffer.setElemFloat(i, Float.intBitsToFloat((int) layout.type().getLong(samples, i)));
            } else if (layout.type().isFloat()) {
                buffer.setElemDouble(i, layout.type().getDouble(samples, i));
            } else {
                buffer.setElem(i, (int) layout.type().getLong(samples, i));
            }
        }
        return new BufferedImage(model, raster, false, null);
    }

    /** The array of a raster's bands. Java 2D does not know the sign of ints, so the caller tells it. */
    public static SampleArray toArray(Raster raster, @Nullable ColorModel model, boolean signedInts) {
        int width = raster.getWidth();
        int height = raster.getHeight();
        SampleType type = sampleType(raster.getTransferType(), signedInts);
        ArrayLayout layout = ArrayLayout.ofFrame(type, width, height, raster.getNumBands());
        if (model != null && !model.hasAlpha() && layout.channels() % 2 == 0) {
            layout = layout.withRoles(Collections.nCopies(layout.channels(), ChannelRole.BAND));
        }
        int x = raster.getMinX();
        int y = raster.getMinY();
        if (type == SampleType.FLOAT64) {
            return SampleArray.ofDoubles(layout, raster.getPixels(x, y, width, height, (double[]) null));
        }
        if (type == SampleType.FLOAT32) {
            return SampleArray.ofFloats(layout, raster.getPixels(x, y, width, height, (float[]) null));
        }
        byte[] samples = new byte[Math.multiplyExact(width * height, layout.pixelBytes())];
        int[] row = new int[width * layout.channels()];
        for (int top = 0; top < height; top++) {
            raster.getPixels(x, y + top, width, 1, row);
            for (int i = 0; i < row.length; i++) {
                type.setLong(samples, top * row.length + i, row[i]);
            }
        }
        return SampleArray.ofBytes(layout, samples);
    }

    private static int dataType(SampleType type) throws IntarsiaException {
        return switch (type) {
            case BOOL, UINT8 -> DataBuffer.TYPE_BYTE;
            case UINT16 -> DataBuffer.TYPE_USHORT;
            case INT8, INT16 -> DataBuffer.TYPE_SHORT;
            case UINT32, INT32 -> DataBuffer.TYPE_INT;
            case FLOAT16, FLOAT32 -> DataBuffer.TYPE_FLOAT;
            case FLOAT64 -> DataBuffer.TYPE_DOUBLE;
            case UINT64, INT64 ->
                throw new IntarsiaException("Java 2D has no 64-bit integers; read it with org.intarsia.ArrayReader");
        };
    }

    private static SampleType sampleType(int dataType, boolean signedInts) {
        return switch (dataType) {
            case DataBuffer.TYPE_BYTE -> SampleType.UINT8;
            case DataBuffer.TYPE_USHORT -> SampleType.UINT16;
            case DataBuffer.TYPE_SHORT -> SampleType.INT16;
            case DataBuffer.TYPE_FLOAT -> SampleType.FLOAT32;
            case DataBuffer.TYPE_DOUBLE -> SampleType.FLOAT64;
            default -> signedInts ? SampleType.INT32 : SampleType.UINT32;
        };
    }
}
