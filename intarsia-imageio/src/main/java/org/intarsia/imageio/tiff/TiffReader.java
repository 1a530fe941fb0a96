package org.intarsia.imageio.tiff;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.InMemory;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.directory.TiffFile;

/** Reads TIFF and BigTIFF files. */
public final class TiffReader {
    private static final int MAX_PICTURE_CHANNELS = 4;

    private TiffReader() {}

    /** Opens all frames as an array, or the one that is asked for. Samples are read from the channel as they are needed. */
    public static ArraySource open(SeekableByteChannel channel, Request request) throws IOException {
        return new TiffSource(new TiffFile(channel), request, true);
    }

    /** Reads the only frame, or the one that is asked for. */
    public static Picture read(byte[] bytes, Request request) throws IntarsiaException {
        return InMemory.read(() -> {
            try (ArraySource source = new TiffSource(TiffFile.of(bytes), request, false)) {
                return toPicture(source, request);
            }
        });
    }

    private static Picture toPicture(ArraySource source, Request request) throws IOException {
        ArrayLayout layout = source.layout();
        if (layout.framesArePictures()) {
            return source.readPicture(0);
        }
        if (layout.channels() > MAX_PICTURE_CHANNELS || layout.type() != SampleType.FLOAT16) {
            String excess =
                    layout.channels() > MAX_PICTURE_CHANNELS ? layout.channels() + " channels" : "samples of 64 bits";
            throw new IntarsiaException(
                    "the TIFF has " + excess + ", which a picture cannot hold; ArrayFiles reads it");
        }
        request.checkSize(layout.width(), layout.height(), layout.channels() * Float.BYTES);
        request.tell(Notice.converted("16-bit floats", "32-bit floats of the same values"));
        byte[] halves = source.read(0);
        float[] values = new float[halves.length / Short.BYTES];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) SampleType.FLOAT16.getDouble(halves, i);
        }
        return SampleArray.ofFloats(layout.withType(SampleType.FLOAT32), values)
                .withMetadata(source.metadata())
                .readPicture(0);
    }
}
