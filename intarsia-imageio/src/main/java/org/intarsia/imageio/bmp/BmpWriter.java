package org.intarsia.imageio.bmp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.Resolution;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Profiles;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;
import org.intarsia.imageio.common.WholeResolution;

/** Writes uncompressed bitmaps of 8, 24 or 32 bits. The JDK's writer has neither alpha nor profiles. */
public final class BmpWriter {
    private static final int[] RGBA_MASKS = {0xFF0000, 0xFF00, 0xFF, 0xFF000000};
    private static final int PERCEPTUAL_INTENT = 4;
    private static final int RGB = 3;
    private static final int RGBA = 4;

    private BmpWriter() {}

    public static boolean holds(int[] palette) {
        return palette.length <= 1 << Byte.SIZE && !SampleRange.isTranslucent(palette);
    }

    public static void write(Picture picture, OutputStream out, Consumer<Notice> notices) throws IOException {
        int[] palette = picture.palette().orElse(new int[0]);
        if (!holds(palette)) {
            write(picture.expandPalette(), out, notices);
            return;
        }
        SampleBuffer samples = SampleBuffer.of(palette.length > 0 ? picture : SampleRange.scaled(picture, Byte.SIZE));
        int channels = samples.channels();
        // For each byte of a pixel, which channel it takes.
        int[] order =
                switch (channels) {
                    case 1 -> new int[] {0};
                    case 2 -> new int[] {0, 0, 0, 1};
                    case RGB -> new int[] {2, 1, 0};
                    default -> new int[] {2, 1, 0, 3};
                };
        byte[] row = new byte[(samples.width() * order.length + 3) & ~3];
        byte[] profile = Profiles.suiting(picture.metadata(), false, "BMP", notices)
                .get(Metadata.Kind.ICC_PROFILE)
                .orElse(new byte[0]);
        int[] colours = channels == 1 && palette.length == 0 ? SampleRange.greyRamp(Byte.SIZE) : palette;
        ByteBuffer header = ByteBuffer.wrap(
                        header(samples, order.length, row.length * samples.height(), colours, profile.length))
                .order(ByteOrder.LITTLE_ENDIAN);
        WholeResolution.of(picture.metadata(), Integer.MAX_VALUE, "BMP", notices, Resolution.Unit.METRE)
                .ifPresent(whole ->
                        header.putInt(BmpLayout.X_RESOLUTION, whole.x()).putInt(BmpLayout.Y_RESOLUTION, whole.y()));
        out.write(header.array());
        for (int y = samples.height() - 1; y >= 0; y--) {
            for (int x = 0; x < samples.width(); x++) {
                for (int b = 0; b < order.length; b++) {
                    row[x * order.length + b] = (byte) samples.get((y * samples.width() + x) * channels + order[b]);
                }
            }
            out.write(row);
        }
        out.write(profile);
    }

    private static byte[] header(SampleBuffer samples, int pixelBytes, int dataBytes, int[] colours, int profileBytes) {
        boolean extended = pixelBytes == RGBA || profileBytes > 0;
        int headerBytes = extended ? BmpLayout.V5_HEADER_BYTES : BmpLayout.BASIC_HEADER_BYTES;
        int start = BmpLayout.HEADER + headerBytes + colours.length * Integer.BYTES;
        ByteBuffer header = ByteBuffer.allocate(start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Bytes.of("BM"))
                .putInt(BmpLayout.FILE_SIZE, start + dataBytes + profileBytes)
                .putInt(BmpLayout.PIXEL_OFFSET, start)
                .putInt(BmpLayout.HEADER, headerBytes)
                .putInt(BmpLayout.WIDTH, samples.width())
                .putInt(BmpLayout.HEIGHT, samples.height())
                .putShort(BmpLayout.PLANES, (short) 1)
                .putShort(BmpLayout.DEPTH, (short) (pixelBytes * Byte.SIZE))
                .putInt(BmpLayout.PIXEL_BYTES, dataBytes)
                .putInt(BmpLayout.COLOURS_USED, colours.length);
        if (pixelBytes == RGBA) {
            header.putInt(BmpLayout.COMPRESSION, BmpLayout.BIT_FIELDS);
            header.position(BmpLayout.MASKS).asIntBuffer().put(RGBA_MASKS);
        }
        if (extended) {
            header.put(BmpLayout.COLOUR_SPACE, Bytes.of(profileBytes > 0 ? BmpLayout.EMBEDDED_PROFILE : BmpLayout.SRGB))
                    .putInt(BmpLayout.INTENT, PERCEPTUAL_INTENT)
                    .putInt(BmpLayout.PROFILE_OFFSET, profileBytes > 0 ? start + dataBytes - BmpLayout.HEADER : 0)
                    .putInt(BmpLayout.PROFILE_SIZE, profileBytes);
        }
        header.position(BmpLayout.HEADER + headerBytes);
        for (int colour : colours) {
            header.putInt(colour & 0xFFFFFF);
        }
        return header.array();
    }
}
