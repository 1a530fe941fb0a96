package org.intarsia.cli.measure;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.imageio.PictureFiles;

/**
 * Java's JPEG, with optimised Huffman tables, as a yardstick for pictures of up to 16 bits. Alpha is left out, and
 * other depths are scaled to 8 bits and back.
 */
public final class JpegPeer {
    public static final int MAX_QUALITY = 100;

    private static final int PEAK = 255;
    private static final int MAX_SIDE = 65500;

    private final Picture picture;
    private final BufferedImage image;
    private final double step;

    public JpegPeer(Picture source) {
        picture = source.expandPalette();
        int colours = Difference.colourChannels(picture);
        int[] samples = picture.toInts();
        int largest = 1;
        for (int i = 0; i < samples.length; i++) {
            largest = i % picture.channels() < colours ? Math.max(largest, samples[i]) : largest;
        }
        step = picture.bits() == Byte.SIZE ? 1 : (double) largest / PEAK;
        image = new BufferedImage(
                picture.width(),
                picture.height(),
                colours == 1 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR);
        WritableRaster raster = image.getRaster();
        for (int i = 0; i < samples.length; i++) {
            int pixel = i / picture.channels();
            if (i % picture.channels() < colours) {
                raster.setSample(pixel % picture.width(), pixel / picture.width(), i % picture.channels(), (int)
                        Math.round(samples[i] / step));
            }
        }
    }

    public static boolean takes(Picture picture) {
        return picture.bits() <= Short.SIZE && Math.max(picture.width(), picture.height()) <= MAX_SIDE;
    }

    public byte[] encode(int quality) throws IOException {
        JPEGImageWriteParam settings = new JPEGImageWriteParam(null);
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality((float) quality / MAX_QUALITY);
        settings.setOptimizeHuffmanTables(true);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }

    /** The lowest quality whose file has at least this many bytes, so that the comparison never favours us. */
    public int qualityFor(long bytes) throws IOException {
        int low = 1;
        int high = MAX_QUALITY;
        while (low < high) {
            int middle = (low + high) / 2;
            if (encode(middle).length >= bytes) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** A picture of the source's shape, with the source's alpha. */
    public Picture decode(byte[] file) throws IOException {
        Picture decoded = PictureFiles.read(file, new Limits((long) picture.width() * picture.height(), file.length));
        int[] colour = decoded.toInts();
        int[] samples = picture.toInts();
        for (int i = 0; i < colour.length; i++) {
            samples[i / decoded.channels() * picture.channels() + i % decoded.channels()] =
                    (int) Math.round(colour[i] * step);
        }
        return Picture.ofInts(picture.width(), picture.height(), picture.channels(), picture.bits(), samples);
    }
}
