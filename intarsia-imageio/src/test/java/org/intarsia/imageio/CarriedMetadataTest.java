package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.exif;
import static org.intarsia.imageio.Fixtures.linearProfile;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.ramps;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.PngParts.chunk;
import static org.intarsia.imageio.PngParts.data;
import static org.intarsia.imageio.PngParts.ints;
import static org.intarsia.imageio.PngParts.png;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CarriedMetadataTest {
    private static final Metadata COMMON = Metadata.NONE
            .with(Kind.ICC_PROFILE, linearProfile())
            .with(Kind.XMP, text("<x:xmpmeta>\303\251</x:xmpmeta>"));

    @Test
    void pngCarriesEveryBlockThroughCoding() throws IOException {
        Picture picture = noise(5, 4, 3, 8)
                .withMetadata(COMMON.with(Kind.EXIF, exif(1, ByteOrder.LITTLE_ENDIAN))
                        .with(Kind.GAMMA, ints(45455))
                        .with(Kind.CHROMATICITIES, ints(1, 2, 3, 4, 5, 6, 7, 8))
                        .with(Kind.CODING_POINTS, bytes(9, 16, 0, 1)));
        assertThat(Intarsia.decode(Intarsia.encode(PictureFiles.read(written(picture, Format.PNG)))))
                .isEqualTo(picture);
        assertThat(picture.metadata().stripped().kinds())
                .containsExactlyInAnyOrder(Kind.ICC_PROFILE, Kind.GAMMA, Kind.CHROMATICITIES, Kind.CODING_POINTS);
    }

    @ParameterizedTest
    @EnumSource(names = {"JPEG", "TIFF", "BMP"})
    void aProfileIsCarriedAndChangesNoSample(Format format) throws IOException {
        Picture read = PictureFiles.read(written(ramps(16, 16, 3).withMetadata(COMMON), format));
        assertThat(read.toInts())
                .isEqualTo(PictureFiles.read(written(ramps(16, 16, 3), format)).toInts());
        assertThat(read.metadata()).isEqualTo(format == Format.BMP ? COMMON.without(Kind.XMP) : COMMON);
    }

    @Test
    void tiffCarriesExifFieldsInEitherByteOrder() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            Picture picture = noise(5, 4, 1, 16).withMetadata(Metadata.NONE.with(Kind.EXIF, exif(1, order)));
            Picture read = PictureFiles.read(written(picture, Format.TIFF));
            assertThat(read.toInts()).isEqualTo(picture.toInts());
            assertThat(read.metadata().get(Kind.EXIF).orElseThrow()).endsWith(text("Maker\0"));
            assertThat(PictureFiles.read(written(read, Format.TIFF))).isEqualTo(read);
        }
    }

    /** The stored picture is 123 over 456. EXIF names the sides that its first row and first column are shown on. */
    @ParameterizedTest
    @CsvSource({
        "1,3,123456",
        "2,3,321654",
        "3,3,654321",
        "4,3,456123",
        "5,2,142536",
        "6,2,415263",
        "7,2,635241",
        "8,2,362514"
    })
    void orientationTakesEffectExactlyOnce(int orientation, int width, String shown) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            Picture read = PictureFiles.read(
                    png(3, 2, 8, 0, chunk("eXIf", exif(orientation, order)), data(0, 1, 2, 3, 0, 4, 5, 6)));
            assertThat(read.width()).isEqualTo(width);
            assertThat(read.toInts())
                    .isEqualTo(shown.chars().map(digit -> digit - '0').toArray());
            assertThat(read.metadata().get(Kind.EXIF)).contains(exif(1, order));
            assertThat(PictureFiles.read(written(read, Format.PNG))).isEqualTo(read);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<a tiff:Orientation=\"#\" b='6'/>", "<tiff:Orientation>#</tiff:Orientation>\377"})
    void aCopyOfTheOrientationInXmpIsResetToo(String xmp) throws IOException {
        Picture stored = noise(2, 1, 1, 8)
                .withMetadata(Metadata.NONE
                        .with(Kind.EXIF, exif(6, ByteOrder.BIG_ENDIAN))
                        .with(Kind.XMP, text(xmp.replace('#', '6'))));
        assertThat(PictureFiles.read(written(stored, Format.PNG)).metadata().get(Kind.XMP))
                .contains(text(xmp.replace('#', '1')));
    }

    @Test
    void aFormatWithoutExifIsWrittenUpright() throws IOException {
        Picture stored = Picture.ofInts(2, 1, 1, 8, new int[] {1, 2})
                .withMetadata(Metadata.NONE.with(Kind.EXIF, exif(2, ByteOrder.BIG_ENDIAN)));
        assertThat(PictureFiles.read(written(stored, Format.PNM)).toInts()).containsExactly(2, 1);
    }

    @Test
    void damagedExifIsCarriedUntouched() throws IOException {
        byte[] whole = exif(6, ByteOrder.BIG_ENDIAN);
        for (int length = 0; length < 34; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            Picture read = PictureFiles.read(png(2, 1, 8, 0, chunk("eXIf", cut), data(0, 1, 2)));
            assertThat(read.metadata().get(Kind.EXIF)).contains(cut);
            assertThat(PictureFiles.read(written(read, Format.TIFF)).toInts()).containsExactly(1, 2);
        }
    }
}
