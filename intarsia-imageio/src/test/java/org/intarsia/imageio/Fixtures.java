package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.Plugins;

/** Generated pictures and files, and the JDK's codecs as a second opinion. */
final class Fixtures {
    private Fixtures() {}

    static Picture noise(int width, int height, int channels, int bits) {
        Random random = new Random(31L * bits + channels);
        int[] values = random.ints((long) width * height * channels)
                .map(value -> value >>> (32 - bits))
                .toArray();
        return Picture.ofInts(width, height, channels, bits, values);
    }

    /** Smooth 8-bit ramps, which lossy formats keep well. */
    static Picture ramps(int width, int height, int channels) {
        int[] values = new int[width * height * channels];
        for (int i = 0; i < values.length; i++) {
            int x = i / channels % width;
            int y = i / channels / width;
            values[i] = 30 + 20 * (i % channels) + 90 * x / width + 60 * y / height;
        }
        return Picture.ofInts(width, height, channels, 8, values);
    }

    static BufferedImage randomImage(int width, int height, int type) {
        BufferedImage image = new BufferedImage(width, height, type);
        image.setRGB(
                0,
                0,
                width,
                height,
                new Random(type).ints((long) width * height).toArray(),
                0,
                width);
        return image;
    }

    static int[] colours(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    static int[] samples(BufferedImage image) {
        return image.getRaster().getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null);
    }

    static int largestError(int[] first, int[] second) {
        int largest = first.length == second.length ? 0 : Integer.MAX_VALUE;
        for (int i = 0; i < Math.min(first.length, second.length); i++) {
            largest = Math.max(largest, Math.abs(first[i] - second[i]));
        }
        return largest;
    }

    static byte[] written(Picture picture, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PictureFiles.write(picture, format, out);
        return out.toByteArray();
    }

    static byte[] writtenByJdk(String format, Consumer<ImageWriteParam> setUp, BufferedImage... pages)
            throws IOException {
        ImageWriter writer = Plugins.ownOf(ImageIO.getImageWritersByFormatName(format));
        ImageWriteParam param = writer.getDefaultWriteParam();
        setUp.accept(param);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            if (pages.length == 1) {
                writer.write(null, new IIOImage(pages[0], null, null), param);
            } else {
                writer.prepareWriteSequence(null);
                for (BufferedImage page : pages) {
                    writer.writeToSequence(new IIOImage(page, null, null), param);
                }
                writer.endWriteSequence();
            }
        }
        return bytes.toByteArray();
    }

    static BufferedImage readByJdk(String format, byte[] file) throws IOException {
        ImageReader reader = Plugins.jdkReader(format);
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        return reader.read(0);
    }

    static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> PictureFiles.read(file))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContaining(cause);
    }

    /** EXIF data with a maker's name and an orientation. */
    static byte[] exif(int orientation, ByteOrder order) {
        ByteBuffer exif = ByteBuffer.allocate(44).order(order);
        exif.put(text(order.equals(ByteOrder.BIG_ENDIAN) ? "MM" : "II"))
                .putShort((short) 42)
                .putInt(8);
        exif.putShort((short) 2);
        exif.putShort((short) 271).putShort((short) 2).putInt(6).putInt(38);
        exif.putShort((short) 274)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) orientation)
                .putShort((short) 0);
        return exif.putInt(0).put(text("Maker\0")).array();
    }

    /** A profile far from sRGB, so that a reader that applied it would change the samples. */
    static byte[] linearProfile() {
        return ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    }

    static byte[] text(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }
}
