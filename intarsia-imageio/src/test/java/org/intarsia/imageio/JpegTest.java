package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.assertRefused;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.exif;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.largestError;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.ramps;
import static org.intarsia.imageio.Fixtures.readByJdk;
import static org.intarsia.imageio.Fixtures.samples;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.Fixtures.writtenByJdk;

import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegTest {
    private static final int JFIF_END = 20;

    @ParameterizedTest
    @CsvSource({"1,false", "1,true", "3,false", "3,true"})
    void samplesAreThoseThatTheJdkDecodes(int channels, boolean progressive) throws IOException {
        int mode = progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED;
        byte[] file = writtenByJdk(
                "jpeg", param -> param.setProgressiveMode(mode), BufferedImages.toImage(noise(37, 21, channels, 8)));
        assertThat(PictureFiles.read(file).toInts()).isEqualTo(samples(readByJdk("jpeg", file)));
    }

    @Test
    void writtenFilesAreClose() throws IOException {
        Picture picture = ramps(40, 30, 3);
        assertThat(largestError(samples(readByJdk("jpeg", written(picture, Format.JPEG))), picture.toInts()))
                .isLessThan(6);
    }

    @Test
    void segmentsMayComeInAnyOrder() throws IOException {
        byte[] plain = written(ramps(16, 16, 3), Format.JPEG);
        byte[] shuffled = join(
                Arrays.copyOf(plain, 2),
                segment(0xE2, text("ICC_PROFILE\0\2\2cd")),
                segment(0xE1, join(text("Exif\0\0"), exif(1, ByteOrder.BIG_ENDIAN))),
                bytes(0xFF, 0xFF),
                segment(0xFE, bytes(0xFF, 0xD9)),
                Arrays.copyOfRange(plain, 2, plain.length - 2),
                segment(0xE2, text("ICC_PROFILE\0\1\2ab")),
                bytes(0xFF, 0xD9),
                text("trailing bytes"));
        Picture picture = PictureFiles.read(shuffled);
        assertThat(picture.toInts()).isEqualTo(PictureFiles.read(plain).toInts());
        assertThat(picture.metadata().get(Kind.ICC_PROFILE)).contains(text("abcd"));
        assertThat(picture.metadata().get(Kind.EXIF)).contains(exif(1, ByteOrder.BIG_ENDIAN));
    }

    @Test
    void withoutJfifThreeComponentsAreStillYcbcr() throws IOException {
        byte[] plain = written(ramps(16, 16, 3), Format.JPEG);
        byte[] bare = join(Arrays.copyOf(plain, 2), Arrays.copyOfRange(plain, JFIF_END, plain.length));
        assertThat(PictureFiles.read(bare)).isEqualTo(PictureFiles.read(plain));
    }

    /** Cyan 55, magenta 155, yellow 205 and black 51 are stored inverted; YCCK stores the YCbCr of the first three. */
    @ParameterizedTest
    @CsvSource({"0,200,100,50", "2,131,170,74"})
    void inksBecomeRgb(int transform, int first, int second, int third) throws IOException {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
        for (int i = 0; i < 64; i++) {
            inks.setPixel(i % 8, i / 8, new int[] {first, second, third, 204});
        }
        ImageWriter writer = Plugins.ownOf(ImageIO.getImageWritersByFormatName("jpeg"));
        ByteArrayOutputStream coded = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(coded)) {
            writer.setOutput(out);
            writer.write(new IIOImage(inks, null, null));
        }
        byte[] adobe = segment(0xEE, join(text("Adobe"), bytes(0, 100, 0, 0, 0, 0, transform)));
        byte[] file = join(bytes(0xFF, 0xD8), adobe, Arrays.copyOfRange(coded.toByteArray(), 2, coded.size()));
        Picture picture = PictureFiles.read(file);
        assertThat(picture.channels()).isEqualTo(3);
        assertThat(largestError(Arrays.copyOf(picture.toInts(), 3), new int[] {160, 80, 40}))
                .isLessThan(3);
    }

    @Test
    void aScanCutShortIsRefusedEvenWithAnEndMarker() throws IOException {
        byte[] file = written(noise(64, 64, 3, 8), Format.JPEG);
        assertRefused(join(Arrays.copyOf(file, file.length / 2), bytes(0xFF, 0xD9)), "truncated");
    }

    @Test
    void aProfileLongerThanASegmentIsSplitAndJoined() throws IOException {
        Metadata metadata =
                Metadata.NONE.with(Kind.ICC_PROFILE, noise(500, 300, 1, 8).toBytes());
        assertThat(PictureFiles.read(written(ramps(8, 8, 3).withMetadata(metadata), Format.JPEG))
                        .metadata())
                .isEqualTo(metadata);
    }

    @ParameterizedTest
    @CsvSource({"0x020002,true", "0x010001,false"})
    void aSecondViewIsAFrameButAPreviewIsNot(int type, boolean isFrame) throws IOException {
        byte[] left = written(ramps(8, 8, 3), Format.JPEG);
        byte[] right = written(ramps(16, 8, 3), Format.JPEG);
        // The index starts at byte 10, and its segment is 66 bytes long.
        byte[] index = join(
                text("MPF\0MM\0*\0\0\0\10\0\1\260\2\0\7"),
                PngParts.ints(32, 26, 0, 0x020002, 0, 0, 0, type, right.length, left.length + 66 - 10, 0));
        byte[] file = join(bytes(0xFF, 0xD8), segment(0xE2, index), Arrays.copyOfRange(left, 2, left.length), right);
        if (isFrame) {
            assertRefused(file, "2 frames");
            assertThat(PictureFiles.readFrame(file, 1, Limits.DEFAULT)).isEqualTo(PictureFiles.read(right));
        } else {
            assertThat(PictureFiles.read(file)).isEqualTo(PictureFiles.read(left));
        }
    }

    private static byte[] segment(int marker, byte[] body) {
        return join(bytes(0xFF, marker, (body.length + 2) >> 8, body.length + 2), body);
    }
}
