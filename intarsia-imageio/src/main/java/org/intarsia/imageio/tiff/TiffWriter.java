package org.intarsia.imageio.tiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/**
 * Writes any picture as one page of Deflate strips. EXIF data is itself a small TIFF file, so the output starts with it
 * and every offset inside, a maker's note included, stays right.
 */
public final class TiffWriter {
    private static final int STRIP_BYTES = 1 << 18;
    private static final int RGB = 3;

    private TiffWriter() {}

    public static void write(Picture picture, OutputStream out) throws IOException {
        if (SampleRange.isTranslucent(picture.palette().orElse(new int[0]))) {
            writePage(picture.expandPalette(), out);
        } else {
            writePage(SampleRange.hasOwnMaxValue(picture) ? SampleRange.inWholeBytes(picture) : picture, out);
        }
    }

    private static void writePage(Picture picture, OutputStream out) throws IOException {
        byte[] exif = picture.metadata().get(Kind.EXIF).orElse(new byte[0]);
        Optional<Directory> exifFields = TiffExif.fieldsOf(exif);
        Directory page = exifFields.orElse(new Directory(ByteOrder.LITTLE_ENDIAN));
        byte[] start =
                Arrays.copyOf(exif, exifFields.isPresent() ? exif.length + exif.length % 2 : Directory.HEADER_BYTES);
        describe(picture, page);
        List<byte[]> strips = compress(picture, page);
        int[] offsets = new int[strips.size()];
        page.putLongs(Tag.STRIP_OFFSETS, offsets);
        page.putLongs(
                Tag.STRIP_BYTES, strips.stream().mapToInt(strip -> strip.length).toArray());
        long end = start.length + page.size();
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = (int) end;
            end += strips.get(i).length;
        }
        if (end >> Integer.SIZE != 0) {
            throw new IllegalArgumentException("TIFF cannot hold more than 4 GB; write a crop instead");
        }
        page.putLongs(Tag.STRIP_OFFSETS, offsets);
        System.arraycopy(page.fileHeader(start.length), 0, start, 0, Directory.HEADER_BYTES);
        out.write(start);
        out.write(page.toBytes(start.length));
        for (byte[] strip : strips) {
            out.write(strip);
        }
    }

    private static void describe(Picture picture, Directory page) {
        int channels = picture.channels();
        int integers = SampleRange.isSigned(picture) ? Tag.SIGNED : Tag.UNSIGNED;
        page.putLongs(Tag.WIDTH, picture.width());
        page.putLongs(Tag.HEIGHT, picture.height());
        page.putShorts(Tag.CHANNELS, channels);
        page.putShorts(Tag.BITS, repeated(picture.bits(), channels));
        page.putShorts(Tag.SAMPLE_FORMAT, repeated(picture.isFloat() ? Tag.FLOAT : integers, channels));
        page.putShorts(Tag.COMPRESSION, Tag.DEFLATE);
        page.putShorts(Tag.PLANAR, 1);
        page.putShorts(Tag.PHOTOMETRIC, channels >= RGB ? Tag.RGB : Tag.BLACK_IS_ZERO);
        if (channels % 2 == 0) {
            boolean premultiplied = picture.metadata().kinds().contains(Kind.PREMULTIPLIED);
            page.putShorts(Tag.EXTRA_SAMPLES, premultiplied ? Tag.PREMULTIPLIED_ALPHA : Tag.STRAIGHT_ALPHA);
        }
        picture.palette().ifPresent(palette -> {
            page.putShorts(Tag.PHOTOMETRIC, Tag.PALETTE);
            page.putShorts(Tag.COLOUR_MAP, ColourMap.of(palette, 1 << picture.bits()));
        });
        picture.metadata()
                .get(Kind.ICC_PROFILE)
                .ifPresent(block -> page.put(Tag.ICC_PROFILE, new Field(Field.UNDEFINED, ByteBuffer.wrap(block))));
        picture.metadata()
                .get(Kind.XMP)
                .ifPresent(block -> page.put(Tag.XMP, new Field(Field.BYTE, ByteBuffer.wrap(block))));
    }

    private static List<byte[]> compress(Picture picture, Directory page) throws IOException {
        SampleBuffer samples = SampleBuffer.of(picture);
        if (SampleRange.isSigned(picture)) {
            samples.flipSigns();
        }
        int rowSamples = samples.width() * samples.channels();
        byte[] row = new byte[Math.toIntExact(((long) rowSamples * samples.bits() + Byte.SIZE - 1) / Byte.SIZE)];
        int stripRows = Math.min(samples.height(), STRIP_BYTES / row.length + 1);
        page.putLongs(Tag.ROWS_PER_STRIP, stripRows);
        List<byte[]> strips = new ArrayList<>();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            for (int top = 0; top < samples.height(); top += stripRows) {
                Request.checkInterruption();
                ByteArrayOutputStream strip = new ByteArrayOutputStream();
                try (OutputStream packed = new DeflaterOutputStream(strip, deflater)) {
                    for (int y = top; y < Math.min(top + stripRows, samples.height()); y++) {
                        packRow(samples, y * rowSamples, rowSamples, row, page.order());
                        packed.write(row);
                    }
                }
                strips.add(strip.toByteArray());
                deflater.reset();
            }
        } finally {
            deflater.end();
        }
        return strips;
    }

    /** Whole words follow the file's byte order; other depths are packed high bit first in either. */
    private static void packRow(SampleBuffer samples, int first, int count, byte[] row, ByteOrder order) {
        ByteBuffer words = ByteBuffer.wrap(row).order(order);
        switch (samples.bits()) {
            case Short.SIZE -> words.asShortBuffer().put(samples.shorts(), first, count);
            case Integer.SIZE -> words.asIntBuffer().put(samples.ints(), first, count);
            default -> samples.pack(first, count, samples.bits(), row, 0);
        }
    }

    private static int[] repeated(int value, int times) {
        int[] values = new int[times];
        Arrays.fill(values, value);
        return values;
    }
}
