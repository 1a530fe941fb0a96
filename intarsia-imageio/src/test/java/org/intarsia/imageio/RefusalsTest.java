package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.imageio.Fixtures.assertRefused;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.ramps;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.Fixtures.writtenByJdk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource({
        "PNM,4,8,PNG",
        "PNM,1,32,TIFF",
        "PNG,1,32,TIFF",
        "JPEG,2,8,PNG",
        "JPEG,3,16,PNG",
        "BMP,1,16,PNG",
        "PFM,1,8,PNG",
        "GIF,1,8,PNG"
    })
    void aFormatThatCannotHoldTheSamplesNamesOneThatCan(Format format, int channels, int bits, Format able)
            throws IOException {
        Picture picture = noise(3, 3, channels, bits);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> PictureFiles.write(picture, format, out))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("write " + able);
        assertThat(out.size()).isZero();
        assertThat(PictureFiles.read(written(picture, able))).isEqualTo(picture);
    }

    @ParameterizedTest
    @EnumSource
    void formatsAreToldByContentAndEveryTruncationIsRefused(Format format) throws IOException {
        byte[] file = sample(format);
        assertThat(Format.ofContent(file)).contains(format == Format.PAM ? Format.PNM : format);
        assertThat(PictureFiles.read(file).width()).isEqualTo(8);
        for (int length = 0; length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), "");
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesAPictureOrTheOneException(Format format) throws IOException {
        byte[] file = sample(format);
        Random random = new Random(format.name().hashCode());
        for (int trial = 0; trial < 150; trial++) {
            byte[] damaged = file.clone();
            damaged[random.nextInt(file.length)] = (byte) random.nextInt();
            try {
                Picture picture = PictureFiles.read(damaged, new Limits(4096, 4096));
                assertThat(picture.width() * picture.height()).isLessThanOrEqualTo(4096);
            } catch (IntarsiaException refused) {
                assertThat(refused).message().isNotBlank();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePixelLimitIsExact(Format format) throws IOException {
        byte[] file = sample(format);
        assertThat(PictureFiles.read(file, new Limits(48, 400)).height()).isEqualTo(6);
        assertThatThrownBy(() -> PictureFiles.read(file, new Limits(47, 400))).hasMessageContaining("limit of 47");
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "JPEG", "TIFF", "BMP"})
    void theMetadataLimitIsExact(Format format) throws IOException {
        Metadata metadata = Metadata.NONE.with(Kind.ICC_PROFILE, new byte[20_000]);
        byte[] file = written(ramps(8, 6, 3).withMetadata(metadata), format);
        assertThat(PictureFiles.read(file, new Limits(48, 20_000)).metadata()).isEqualTo(metadata);
        assertThatThrownBy(() -> PictureFiles.read(file, new Limits(48, 19_999)))
                .hasMessageContaining("metadata");
    }

    @Test
    void anInterruptedReadEnds() throws IOException {
        byte[] file = sample(Format.PNG);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> PictureFiles.read(file)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void extensionsAreKnownInEitherCase() {
        assertThat(Format.ofExtension("TIF")).contains(Format.TIFF);
        assertThat(Format.ofExtension("ppm")).contains(Format.PNM);
        assertThat(Format.ofExtension("ita")).isEmpty();
    }

    /** A file of eight by six pixels. */
    static byte[] sample(Format format) throws IOException {
        return switch (format) {
            case GIF -> writtenByJdk("gif", param -> {}, BufferedImages.toImage(noise(8, 6, 1, 2)));
            case WEBP -> WebpParts.webp(WebpParts.flat(8, 6, 0xFF102030));
            case PFM -> written(Picture.ofFloats(8, 6, 1, new float[48]), format);
            default -> written(noise(8, 6, 3, 8), format);
        };
    }
}
