package org.intarsia.imageio.tiff.raster;

import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.SampleType;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.jpeg.JpegSegments;
import org.intarsia.imageio.tiff.colour.YCbCr;
import org.intarsia.imageio.tiff.compression.SegmentRows;
import org.intarsia.imageio.tiff.directory.Field;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.webp.WebpReader;

/** The samples of a segment that is a JPEG or a WebP file. */
record EmbeddedPicture(int width, int height, int channels, byte[] samples) {
    private static final int MARKER_BYTES = 2;
    private static final int COLOURS = 3;
    private static final int MAX_COMPONENTS = 4;
    private static final int MAX_TABLE_BYTES = 1 << 16;
    private static final long MAX_PIXELS_PER_BYTE = 2048;
    private static final byte[] START = {(byte) 0xFF, (byte) 0xD8};
    private static final byte[] END = {(byte) 0xFF, (byte) 0xD9};

    /** The components as they are stored: the page's fields say what they mean, whatever the JPEG's markers do. */
    static EmbeddedPicture ofJpeg(byte[] stream, Storage storage, Request request) throws IOException {
        byte[] tables = storage.page()
                .get(Tag.JPEG_TABLES, MAX_TABLE_BYTES)
                .map(Field::bytes)
                .orElse(START);
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(START);
        for (byte[] part : new byte[][] {tables, stream}) {
            int from = hasAt(part, 0, START) ? MARKER_BYTES : 0;
            int to = part.length;
            while (to > from && part[to - 1] == 0) {
                to--;
            }
            whole.write(part, from, (hasAt(part, to - MARKER_BYTES, END) ? to - MARKER_BYTES : part.length) - from);
        }
        whole.writeBytes(END);
        JpegSegments jpeg = new JpegSegments(whole.toByteArray());
        int components = jpeg.components();
        if (components != storage.pixel().segmentChannels() || components > MAX_COMPONENTS) {
            throw new IntarsiaException("the TIFF's JPEG data has " + components + " components, which is not read for "
                    + storage.pixel().segmentChannels() + " channels");
        }
        request.checkSize(
                Math.min(jpeg.width(), storage.grid().width()),
                Math.min(jpeg.height(), storage.grid().height()),
                1);
        if ((long) jpeg.width() * jpeg.height() > MAX_PIXELS_PER_BYTE * whole.size()) {
            throw new IntarsiaException("the TIFF has too little data for its size");
        }
        byte[] samples = Plugins.read(
                "TIFF's JPEG data",
                Plugins.jdkReader("jpeg"),
                jpeg.coded(),
                reader -> ((DataBufferByte) reader.readRaster(0, null).getDataBuffer()).getData());
        if (components == COLOURS && storage.photometric() == Tag.RGB && jpeg.isSubsampled()) {
            // RGB is never subsampled: the writer has named the colours that it was given, not those that it stored.
            YCbCr.JFIF.toRgb(samples, SampleType.UINT8, COLOURS);
        }
        return new EmbeddedPicture(jpeg.width(), jpeg.height(), components, samples);
    }

    static EmbeddedPicture ofWebp(byte[] file, Request request) throws IntarsiaException {
        Picture picture = WebpReader.read(file, new Request(request.limits(), Request.ONLY_FRAME, Notice.IGNORE));
        return new EmbeddedPicture(picture.width(), picture.height(), picture.channels(), picture.toBytes());
    }

    /** The rows of a segment that starts at a row of this picture. WebP leaves out alpha that is opaque. */
    SegmentRows rows(Storage storage, int segment, long top) throws IntarsiaException {
        int columns = storage.grid().columnsOf(segment);
        long rows = storage.grid().rowsOf(segment);
        boolean chroma = storage.grid().planeOf(segment) > 0 && (width < columns || height < rows);
        Subsampling step = chroma ? storage.subsampling() : Subsampling.NONE;
        if ((long) width * step.across() < columns || (long) height * step.down() < top + rows) {
            throw new IntarsiaException("a picture inside the TIFF is smaller than its strip or tile");
        }
        int wanted = storage.pixel().segmentChannels();
        return new SegmentRows() {
            private int y = (int) top;

            @Override
            public void next(byte[] row) {
                int from = y++ / step.down() * width * channels;
                if (wanted == channels && step.across() == 1) {
                    System.arraycopy(samples, from, row, 0, columns * channels);
                    return;
                }
                for (int i = 0; i < columns * wanted; i++) {
                    int c = i % wanted;
                    row[i] = c < channels ? samples[from + i / wanted / step.across() * channels + c] : (byte) 0xFF;
                }
            }
        };
    }

    private static boolean hasAt(byte[] bytes, int at, byte[] marker) {
        return at >= 0
                && at + MARKER_BYTES <= bytes.length
                && Arrays.equals(bytes, at, at + MARKER_BYTES, marker, 0, MARKER_BYTES);
    }
}
