package org.intarsia.imageio.bmp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Reads Windows and OS/2 bitmaps through TwelveMonkeys. */
public final class BmpReader {
    private static final int RGBA = 4;

    /** Run-length data may skip 255 rows in four bytes, but no real file is mostly skips. */
    private static final long MAX_PIXELS_PER_RLE_BYTE = 1 << 14;

    private BmpReader() {}

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        request.chooseAmong(1);
        ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(file, BmpLayout.HEADER + BmpLayout.V5_HEADER_BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        int headerBytes = fields.getInt(BmpLayout.HEADER);
        int compression = headerBytes >= BmpLayout.BASIC_HEADER_BYTES ? fields.getInt(BmpLayout.COMPRESSION) : 0;
        if (compression == BmpLayout.JPEG || compression == BmpLayout.PNG) {
            throw new IntarsiaException("a BMP that wraps a JPEG or PNG is not read");
        }
        if (Integer.toUnsignedLong(fields.getInt(BmpLayout.PIXEL_OFFSET)) >= file.length) {
            throw new IntarsiaException("the BMP is truncated");
        }
        long pixelsPerByte =
                compression == BmpLayout.RLE8 || compression == BmpLayout.RLE4 ? MAX_PIXELS_PER_RLE_BYTE : Byte.SIZE;
        Picture picture = Plugins.read("BMP", Plugins.twelveMonkeysReader("bmp", "BMPImageReaderSpi"), file, reader -> {
            request.checkSize(reader.getWidth(0), reader.getHeight(0), RGBA);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > pixelsPerByte * file.length) {
                throw new IntarsiaException("the BMP has too little data for its size");
            }
            return FromImage.toPicture(reader.read(0));
        });
        // A palette of every grey in order is the only way that BMP has to say grey.
        boolean grey = Arrays.equals(picture.palette().orElse(null), SampleRange.greyRamp(Byte.SIZE));
        return (grey ? SampleBuffer.of(picture).toPicture() : picture).withMetadata(metadata(file, fields, request));
    }

    private static Metadata metadata(byte[] file, ByteBuffer fields, Request request) throws IntarsiaException {
        MetadataCollector found = new MetadataCollector(request);
        if (fields.getInt(BmpLayout.HEADER) >= BmpLayout.V5_HEADER_BYTES
                && Bytes.matches(file, BmpLayout.COLOUR_SPACE, BmpLayout.EMBEDDED_PROFILE)) {
            long start = BmpLayout.HEADER + Integer.toUnsignedLong(fields.getInt(BmpLayout.PROFILE_OFFSET));
            long end = start + Integer.toUnsignedLong(fields.getInt(BmpLayout.PROFILE_SIZE));
            if (end > file.length) {
                throw new IntarsiaException("the BMP is truncated");
            }
            found.add(Metadata.Kind.ICC_PROFILE, file, (int) start, (int) end);
        }
        return found.metadata();
    }
}
