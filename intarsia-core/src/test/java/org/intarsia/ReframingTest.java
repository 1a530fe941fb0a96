package org.intarsia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.Metadata.Kind;
import org.junit.jupiter.api.Test;

class ReframingTest {
    private static final String PREVIEW = "\377\330\377\333\0\003q\377\332\0\002secret\377\331";
    private static final int WIDTH_AT = 72;
    private static final int RESOLUTION_AT = 92;

    private final List<Notice> notices = new ArrayList<>();

    @Test
    void aScaledCropCorrectsSizesAndResolutionAndLosesEveryThumbnail() throws IntarsiaException {
        Metadata whole = Metadata.NONE
                .with(Kind.EXIF, exif())
                .with(
                        Kind.XMP,
                        "<a exif:PixelXDimension=\"40\"><xmp:Thumbnails>secret</xmp:Thumbnails></a>"
                                .getBytes(ISO_8859_1))
                .withResolution(new Resolution(300, 75, Resolution.Unit.INCH))
                .withAxes(List.of(new Axis('Z', 3, "um"), new Axis('Y', 0.5, "um"), new Axis('X')));
        byte[] file =
                Intarsia.encode(Picture.ofBytes(40, 30, 1, 8, new byte[1200]).withMetadata(whole));
        DecodeOptions told = DecodeOptions.DEFAULT.withExecution(Execution.DEFAULT.withNotices(notices::add));

        assertThat(Intarsia.decode(file, told.withCrop(0, 0, 40, 30)).metadata())
                .isEqualTo(whole);
        Metadata part =
                Intarsia.decode(file, told.withCrop(4, 4, 20, 10).withScale(2)).metadata();

        ByteBuffer exif = ByteBuffer.wrap(part.get(Kind.EXIF).orElseThrow());
        assertThat(new int[] {exif.getChar(WIDTH_AT), exif.getInt(WIDTH_AT + 12)})
                .containsExactly(10, 5);
        assertThat(new String(exif.array(), ISO_8859_1)).doesNotContain("secret", "pixels");
        assertThat(part.get(Kind.XMP)).contains("<a exif:PixelXDimension=\"10\"></a>".getBytes(ISO_8859_1));
        Resolution halved = new Resolution(150, 37.5, Resolution.Unit.INCH);
        assertThat(part.resolution()).contains(halved);
        assertThat(part.without(Kind.RESOLUTION).resolution()).contains(halved);
        assertThat(part.axes().stream().map(Axis::spacing)).containsExactly(3.0, 1.0, 0.0);
        assertThat(notices).singleElement().extracting(Notice::subject).isEqualTo("the thumbnail");
    }

    @Test
    void aCropKeepsTheWordsOfXmpButNotItsPictures() {
        byte[] words = "<dc:title>/9 to 5</dc:title>".getBytes(ISO_8859_1);
        byte[] pictures = "<a GImage:Data=\"/9j/4AAQ\"><b>iVBORw0KGgoAAA</b></a>".getBytes(ISO_8859_1);

        Metadata first = Metadata.NONE
                .with(Kind.XMP, pictures)
                .with(Kind.EXTENDED_XMP, words)
                .cropped(0, 0, 1, 1, 1, notices::add);
        Metadata second = Metadata.NONE
                .with(Kind.XMP, words)
                .with(Kind.EXTENDED_XMP, pictures)
                .cropped(0, 0, 1, 1, 1, notices::add);

        assertThat(first.get(Kind.XMP)).contains("<a GImage:Data=\"\"><b></b></a>".getBytes(ISO_8859_1));
        assertThat(first.get(Kind.EXTENDED_XMP)).contains(words);
        assertThat(second).isEqualTo(Metadata.NONE.with(Kind.XMP, words));
        assertThat(notices).hasSize(2);
    }

    @Test
    void aQuarterTurnExchangesTheAxes() {
        Metadata stored = Metadata.NONE.with(Kind.EXIF, exif());

        Metadata turned = stored.turned(stored.orientation(), 30, 40, notices::add);

        assertThat(stored.orientation()).isEqualTo(6);
        assertThat(turned.orientation()).isEqualTo(1);
        assertThat(turned.resolution()).contains(new Resolution(75, 300, Resolution.Unit.INCH));
        assertThat(ByteBuffer.wrap(turned.get(Kind.EXIF).orElseThrow()).getChar(WIDTH_AT))
                .isEqualTo((char) 30);
        assertThat(notices).hasSize(1);
    }

    @Test
    void damagedExifKeepsItsLength() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            byte[] exif = Arrays.copyOf(exif(), 1 + random.nextInt(exif().length));
            exif[random.nextInt(exif.length)] = (byte) random.nextInt();

            assertThat(Metadata.NONE
                            .with(Kind.EXIF, exif)
                            .cropped(0, 0, 2, 70_000, 1, Notice.IGNORE)
                            .get(Kind.EXIF)
                            .orElseThrow())
                    .hasSameSizeAs(exif);
        }
    }

    @Test
    void aDeclaredNoDataValueSurvivesLossyCodingUnlessAnotherIsGiven() throws IntarsiaException {
        int hole = 32_768 - 5;
        int[] values = new Random(2).ints(1024, 32_760, 32_790).toArray();
        Picture picture = Picture.ofInts(32, 32, 1, 16, values)
                .withMetadata(Metadata.NONE.with(Kind.SIGNED, new byte[0]).withNoData("-5"));

        for (EncodeOptions options : List.of(EncodeOptions.maxError(4), EncodeOptions.quality(30))) {
            assertThat(where(Intarsia.decode(Intarsia.encode(picture, options)), hole))
                    .isEqualTo(where(picture, hole));
            assertThat(where(Intarsia.decode(Intarsia.encode(picture, options.withNoData(hole + 1))), hole + 1))
                    .isEqualTo(where(picture, hole + 1));
        }
    }

    private static int[] where(Picture picture, int value) {
        return Arrays.stream(picture.toInts())
                .map(sample -> sample == value ? 1 : 0)
                .toArray();
    }

    /** Three directories: the picture's, the camera's, and a thumbnail's of bare pixels. A maker's preview follows. */
    private static byte[] exif() {
        ByteBuffer exif =
                ByteBuffer.allocate(144 + PREVIEW.length()).putInt(0x4D4D002A).putInt(8);
        directory(exif, 108, 0x112, 3, 6 << 16, 0x11A, 5, RESOLUTION_AT, 0x11B, 5, RESOLUTION_AT + 8, 0x8769, 4, 62);
        directory(exif, 0, 0xA002, 3, 40 << 16, 0xA003, 4, 30);
        exif.putInt(300).putInt(1).putInt(75).putInt(1);
        directory(exif, 0, 0x111, 4, 138, 0x117, 4, 6);
        return exif.put(("pixels" + PREVIEW).getBytes(ISO_8859_1)).array();
    }

    private static void directory(ByteBuffer exif, int next, int... tagTypeValue) {
        exif.putShort((short) (tagTypeValue.length / 3));
        for (int i = 0; i < tagTypeValue.length; i += 3) {
            exif.putShort((short) tagTypeValue[i])
                    .putShort((short) tagTypeValue[i + 1])
                    .putInt(1)
                    .putInt(tagTypeValue[i + 2]);
        }
        exif.putInt(next);
    }
}
