package org.intarsia.imageio.jpeg;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.awt.ToImage;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.SampleRange;

/** Writes baseline JPEG through the JDK, and puts the metadata in place of its JFIF segment. */
public final class JpegWriter {
    private static final float QUALITY = 0.95f;
    private static final int START_BYTES = 2;
    private static final int JFIF_LENGTH_OFFSET = 4;

    private JpegWriter() {}

    public static void write(Picture picture, OutputStream out, Consumer<Notice> notices) throws IOException {
        byte[] segments = JpegMetadata.toSegments(picture.metadata(), notices);
        byte[] coded =
                encode(SampleRange.scaled(picture.expandPalette(), Byte.SIZE).withMetadata(Metadata.NONE));
        int afterJfif = JFIF_LENGTH_OFFSET + Bytes.unsignedShort(coded, JFIF_LENGTH_OFFSET);
        out.write(coded, 0, START_BYTES);
        out.write(segments);
        out.write(coded, afterJfif, coded.length - afterJfif);
    }

    private static byte[] encode(Picture picture) throws IOException {
        ImageWriter writer = Plugins.ownOf(ImageIO.getImageWritersByFormatName("jpeg"));
        ImageWriteParam param = writer.getDefaultWriteParam();
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionQuality(QUALITY);
        ByteArrayOutputStream coded = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(coded)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(ToImage.toImage(picture), null, null), param);
        } finally {
            writer.dispose();
        }
        return coded.toByteArray();
    }
}
