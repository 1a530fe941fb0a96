package org.intarsia.bench.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.SampleArray;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.TiffReader;
import org.intarsia.imageio.tiff.TiffWriter;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Field;
import org.intarsia.imageio.tiff.directory.Framing;
import org.intarsia.imageio.tiff.directory.Tag;

/** The TIFF reader. Whatever it reads must be written and read back with the same samples, and must bear a crop. */
final class TiffTarget implements FuzzTarget {
    private static final int SIDE = 8;
    private static final int DATA_AT = 16;
    private static final int MAX_BYTES = 1 << 16;

    /** The bytes 0 to 15, four times over. */
    private static final String XZ =
            "fd377a585a000000ff12d941020021010c0000008f98419ce0003f00165d00000052500a84f99bb28021"
                    + "a969d627e10423dea9000000000000012a409338313906729e7a010000000000595a";

    private static final String ZSTANDARD = "28b52ffd0058bd000080000102030405060708090a0b0c0d0e0f01009a682e01";

    private static final List<String> DESCRIPTIONS = List.of(
            "ImageJ=1\nimages=2\nslices=2\nunit=um\nspacing=2\nxorigin=1\n",
            "{\"shape\": [2, 1, 8, 8], \"axes\": \"TZYX\", \"truncated\": true}",
            "<OME><Pixels DimensionOrder='XYZCT' SizeX='8' SizeZ='1' PhysicalSizeX='2'><TiffData IFD='0'/></Pixels></OME>");

    @Override
    public void accept(byte[] input) {
        try {
            SampleArray array;
            try (ArraySource source = open(input, ContainerTarget.LIMITS)) {
                ArrayLayout layout = source.layout();
                if ((double) layout.frames() * layout.width() * layout.height() * layout.pixelBytes() > MAX_BYTES) {
                    return;
                }
                array = SampleArray.copyOf(source);
            } catch (IntarsiaException refused) {
                return;
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            TiffWriter.write(array, file, Notice.IGNORE);
            SampleArray back = SampleArray.copyOf(open(file.toByteArray(), Limits.DEFAULT));
            FuzzTarget.check(Arrays.equals(back.toBytes(), array.toBytes()), "the samples changed");
            SampleArray cropped = array.withMetadata(array.metadata().cropped(1, 1, 2, 2, 2, Notice.IGNORE));
            TiffWriter.write(cropped, OutputStream.nullOutputStream(), Notice.IGNORE);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String compression :
                List.of("CCITT RLE", "CCITT T.4", "CCITT T.6", "LZW", "PackBits", "JPEG", "Deflate")) {
            seeds.add(writtenByJdk(compression, false));
            seeds.add(writtenByJdk(compression, true));
        }
        byte[] noise = new byte[SIDE * SIDE * Long.BYTES];
        new Random(1).nextBytes(noise);
        seeds.add(page(
                HexFormat.of().parseHex(XZ),
                false,
                fields -> fields.putShorts(Tag.COMPRESSION, 34925),
                Tag.PREDICTOR,
                2));
        seeds.add(page(HexFormat.of().parseHex(ZSTANDARD), true, fields -> fields.putShorts(Tag.COMPRESSION, 50000)));
        for (int photometric = Tag.WHITE_IS_ZERO; photometric <= Tag.ITU_LAB; photometric++) {
            int channels = photometric == Tag.PALETTE ? 2 : photometric == Tag.INKS ? 5 : 3;
            int bits = photometric == Tag.PALETTE ? 2 : Byte.SIZE;
            seeds.add(page(
                    noise,
                    photometric % 2 == 0,
                    fields -> fields.putShorts(Tag.COLOUR_MAP, new long[12]),
                    Tag.PHOTOMETRIC,
                    photometric,
                    Tag.CHANNELS,
                    channels,
                    Tag.BITS,
                    bits,
                    Tag.EXTRA_SAMPLES,
                    1,
                    Tag.ORIENTATION,
                    6));
        }
        for (String text : DESCRIPTIONS) {
            seeds.add(page(noise, false, fields -> fields.put(Tag.DESCRIPTION, Field.ofText(text.getBytes(US_ASCII)))));
        }
        seeds.add(
                page(noise, false, TiffTarget::putMetadata, Tag.DEPTH, 2, Tag.BITS, 24, Tag.SAMPLE_FORMAT, Tag.FLOAT));
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(image(BufferedImage.TYPE_3BYTE_BGR), "jpeg", jpeg);
        seeds.add(page(
                jpeg.toByteArray(),
                false,
                fields -> {},
                Tag.COMPRESSION,
                6,
                Tag.PHOTOMETRIC,
                Tag.YCBCR,
                Tag.OLD_JPEG_QUANTISATION,
                DATA_AT,
                Tag.OLD_JPEG_DC_TABLES,
                DATA_AT,
                Tag.OLD_JPEG_AC_TABLES,
                DATA_AT));
        ByteArrayOutputStream masked = new ByteArrayOutputStream();
        SampleArray plain = SampleArray.copyOf(open(page(noise, false, fields -> {}), Limits.DEFAULT));
        byte[] runs = {SIDE, SIDE, 9, 20};
        TiffWriter.write(plain.withMetadata(plain.metadata().with(Kind.VALIDITY_MASK, runs)), masked, Notice.IGNORE);
        seeds.add(masked.toByteArray());
        return seeds;
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    private static ArraySource open(byte[] file, Limits limits) throws IOException {
        return TiffReader.open(new MemoryChannel(file), new Request(limits, Request.ONLY_FRAME, Notice.IGNORE));
    }

    /** A page of 8-bit grey in one strip, with further fields, and then pairs of a tag and its number. */
    private static byte[] page(byte[] strip, boolean big, Consumer<Directory> more, int... pairs) {
        Directory fields = new Directory();
        fields.putShorts(Tag.WIDTH, SIDE);
        fields.putShorts(Tag.HEIGHT, SIDE);
        fields.putShorts(Tag.BITS, Byte.SIZE);
        fields.putLongs(Tag.STRIP_OFFSETS, DATA_AT);
        fields.putLongs(Tag.STRIP_BYTES, strip.length);
        more.accept(fields);
        for (int i = 0; i < pairs.length; i += 2) {
            fields.putShorts(pairs[i], pairs[i + 1]);
        }
        Framing framing = new Framing(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, big);
        int at = DATA_AT + strip.length;
        byte[] directory = fields.toBytes(framing, at, 0);
        return ByteBuffer.allocate(at + directory.length)
                .put(framing.header(at))
                .put(DATA_AT, strip)
                .put(at, directory)
                .array();
    }

    private static void putMetadata(Directory fields) {
        Directory exif = new Directory();
        exif.putShorts(Tag.DATE, 1);
        fields.putChild(Tag.EXIF_DIRECTORY, exif);
        fields.put(Tag.X_RESOLUTION, Field.of(Field.RATIONAL, 300, 7));
        fields.put(Tag.GDAL_NO_DATA, Field.ofText("-9999".getBytes(US_ASCII)));
        // GeoTIFF's pixel scale, tie point and matrix, and fields of other kinds.
        for (int tag : new int[] {33550, 33922, 34264, Tag.IPTC, Tag.IMAGEJ_METADATA, Tag.GDAL_METADATA}) {
            fields.putShorts(tag, 1, 2, 3, 4, 5, 6);
        }
    }

    private static byte[] writtenByJdk(String compression, boolean tiled) throws IOException {
        ImageWriter writer = Plugins.ownOf(ImageIO.getImageWritersByFormatName("tiff"));
        ImageWriteParam param = writer.getDefaultWriteParam();
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionType(compression);
        if (tiled) {
            param.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
            param.setTiling(2 * SIDE, 2 * SIDE, 0, 0);
        }
        BufferedImage image =
                image(compression.startsWith("CCITT") ? BufferedImage.TYPE_BYTE_BINARY : BufferedImage.TYPE_3BYTE_BGR);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int page = 0; page < (tiled ? 1 : 2); page++) {
                writer.writeToSequence(new IIOImage(image, null, null), param);
            }
            writer.endWriteSequence();
        }
        return file.toByteArray();
    }

    private static BufferedImage image(int type) {
        BufferedImage image = new BufferedImage(2 * SIDE + 1, SIDE, type);
        for (int y = 0; y < SIDE; y++) {
            image.setRGB(y, y, -1);
            image.setRGB(2 * y, y, -1);
        }
        return image;
    }
}
