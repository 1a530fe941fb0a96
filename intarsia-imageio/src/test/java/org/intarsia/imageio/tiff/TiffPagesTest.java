package org.intarsia.imageio.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.imageio.tiff.Tiffs.assertRefused;
import static org.intarsia.imageio.tiff.Tiffs.notices;
import static org.intarsia.imageio.tiff.Tiffs.page;
import static org.intarsia.imageio.tiff.Tiffs.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.ArrayReader;
import org.intarsia.Axis;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Resolution;
import org.intarsia.SampleArray;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.imageio.tiff.directory.TiffFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which directories are frames, and what travels with them. */
class TiffPagesTest {
    private static final String OME =
            "<?xml version='1.0'?><ome:OME><ome:Pixels DimensionOrder='XYZCT' SizeX='4' SizeY='1' "
                    + "SizeZ='2' SizeC='1' SizeT='1' PhysicalSizeX='0.5' PhysicalSizeZ='4'>%s</ome:Pixels></ome:OME>";

    @Test
    void slicesWithoutDirectoriesAreFrames() throws IOException {
        for (Tiffs stack : List.of(
                page(2, 1, 1, 2, 3, 4, 5, 6).with(279, 2).with(270, "ImageJ=1.54\nimages=3\n"),
                page(2, 1, 1, 2, 3, 4, 5, 6).with(279, 2).with(33629, 0, 0, 0),
                page(2, 1, 1, 2, 3, 4, 5, 6).with(32997, 3))) {
            byte[] file = stack.file();
            assertThat(read(file).layout().shape()).containsExactly(3, 1, 2);
            assertThat(read(file).toLongs()).containsExactly(1, 2, 3, 4, 5, 6);
            assertThat(Tiffs.open(file, 2, new ArrayList<>()).read(0)).containsExactly(5, 6);
            assertThatThrownBy(() -> PictureFiles.read(file)).hasMessageContaining("3 frames");
        }
    }

    @Test
    void aPageThatWasTakenOutOfAStackIsAlone() throws IOException {
        byte[] file = page(2, 1, 1, 2)
                .with(270, "ImageJ=1.54\nimages=300\nslices=300\nunit=um\n")
                .file();
        assertThat(notices(file)).singleElement().asString().contains("number of slices");
        assertThat(description(read(Tiffs.write(read(file))))).isEqualTo("ImageJ=1.54\nunit=um\n");
    }

    @Test
    void pagesThatDifferAreNamed() {
        assertRefused(page(1, 1, 1).file(page(1, 1, 2), page(2, 1, 3, 4)), "frame 2 is (1, 2) uint8");
    }

    @Test
    void aBrokenChainIsRefusedUnlessAnEarlierPageIsChosen() throws IOException {
        byte[] whole = page(1, 1, 1).file(page(1, 1, 2));
        byte[] file = Arrays.copyOf(whole, whole.length - 20);
        assertRefused(file, "truncated");
        List<String> notices = new ArrayList<>();
        assertThat(Tiffs.open(file, 0, notices).read(0)).containsExactly(1);
        assertThat(notices).singleElement().asString().contains("later pages");
    }

    @Test
    void overviewsAreNamedAndTheMaskIsKeptUnderALossyTarget() throws IOException {
        byte[] file = page(4, 1, 1, 2, 3, 4)
                .file(
                        page(2, 1, 1, 3).with(254, 1),
                        page(4, 1, 0b1001_0000).with(254, 4).with(258, 1).with(262, 4));
        assertThat(notices(file)).singleElement().asString().contains("overviews");
        byte[] coded = Intarsia.encodeArray(read(file), EncodeOptions.maxError(3));
        byte[] crop = Tiffs.write(ArrayReader.open(coded, DecodeOptions.DEFAULT.withCrop(1, 0, 3, 1)));
        // Width, height, no valid pixels and two invalid ones; the rest is valid.
        assertThat(read(crop).metadata().get(Kind.VALIDITY_MASK)).contains(new byte[] {3, 1, 0, 2});
    }

    @Test
    void eachPageKeepsItsOwnFieldsAndPalette() throws IOException {
        SampleArray stack = read(indexed(0x1111)
                .with(285, "left")
                .with(270, "one")
                .file(indexed(0x2222).with(285, "right"), indexed(0x1111)));
        SampleArray back = read(Tiffs.write(stack));
        assertThat(back).isEqualTo(stack);
        assertThat(back.frameInfo(1).palette().orElseThrow()[1]).isEqualTo(0xFF220000);
        assertThat(back.frameInfo(1).metadata().get(Kind.TIFF_FIELDS).orElseThrow())
                .asString(ISO_8859_1)
                .contains("right");
        assertThat(back.frameInfo(2).metadata()).isEqualTo(Metadata.NONE);
    }

    @Test
    void omeFollowsACropAScaleAndASingleFrame() throws IOException {
        SampleArray stack =
                read(page(4, 1, 1, 2, 3, 4).with(270, OME.formatted("")).file(page(4, 1, 5, 6, 7, 8)));
        byte[] coded = Intarsia.encodeArray(stack, EncodeOptions.lossless());
        SampleArray half = read(Tiffs.write(ArrayReader.open(coded, DecodeOptions.DEFAULT.withScale(2))));
        assertThat(description(half))
                .isEqualTo(OME.formatted("").replace("SizeX='4'", "SizeX='2'").replace("0.5", "1.0"));
        SampleArray slice = read(Tiffs.write(ArrayReader.open(coded, DecodeOptions.DEFAULT.withFrame(1))));
        assertThat(description(slice)).contains("SizeZ=\"1\"", "PhysicalSizeX=\"0.5\"");
        assertThat(slice.toLongs()).containsExactly(5, 6, 7, 8);
    }

    @ParameterizedTest
    @CsvSource({"0,1,Z", "1,0,"})
    void omePlanesOutOfOrderAreNotCalledAnAxis(int firstPage, int secondPage, Character name) throws IOException {
        String planes = "<TiffData IFD='%d'/><TiffData FirstZ='1' IFD='%d'/>".formatted(firstPage, secondPage);
        SampleArray stack =
                read(page(4, 1, 1, 2, 3, 4).with(270, OME.formatted(planes)).file(page(4, 1, 5, 6, 7, 8)));
        assertThat(stack.metadata().axes().stream().map(Axis::name).findFirst().orElse(null))
                .isEqualTo(name);
        assertThat(description(read(Tiffs.write(stack)))).isEqualTo(OME.formatted(planes));
    }

    @Test
    void georeferencedPixelsAreNotTurnedAndKeepTheirTag() throws IOException {
        SampleArray array = read(page(2, 1, 1, 2)
                .with(274, 3)
                .with(33550, 30, 30, 0)
                .with(33922, 0, 0, 0, 5, 6, 0)
                .file());
        assertThat(array.toLongs()).containsExactly(1, 2);
        assertThat(TiffFile.of(Tiffs.write(array)).first().number(274, 0)).isEqualTo(3);
    }

    @Test
    void aScaleKeepsTheCornerOfWhatIsKept() throws IOException {
        SampleArray array = read(page(8, 4, new byte[32])
                .with(33550, 30, 20, 0)
                .with(33922, 1, 1, 0, 500, 600, 0)
                .file());
        byte[] coded = Intarsia.encodeArray(array, EncodeOptions.lossless());
        DecodeOptions part = DecodeOptions.DEFAULT.withCrop(3, 1, 5, 3).withScale(2);
        var page = TiffFile.of(Tiffs.write(SampleArray.of(Intarsia.decode(coded, part))))
                .first();
        assertThat(page.get(33550).orElseThrow().reals()).containsExactly(60, 40, 0);
        assertThat(page.get(33922).orElseThrow().reals()).containsExactly(0, 0, 0, 590, 580, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "204,98,INCH,204,1",
        "0.3333333333333333,4,NONE,1,3",
        "11811,11811,METRE,11811,100",
        "1e30,1e-30,INCH,4294967295,1"
    })
    void aResolutionIsWrittenAsItsFraction(double x, double y, Resolution.Unit unit, long over, long under)
            throws IOException {
        Metadata metadata = Metadata.NONE.withResolution(new Resolution(x, y, unit));
        var page = TiffFile.of(Tiffs.write(read(page(1, 1, 0).file()).withMetadata(metadata)))
                .first();
        assertThat(page.get(282).orElseThrow().real(0)).isEqualTo((double) over / under);
        assertThat(page.number(296, 0))
                .isEqualTo(unit == Resolution.Unit.NONE ? 1 : unit == Resolution.Unit.INCH ? 2 : 3);
    }

    @Test
    void aFaxPageGoesInPacketsAndItsLabelsAreListedAsStored() throws IOException {
        byte[] rows = new byte[64];
        Arrays.fill(rows, 0, 10, (byte) 0xFF);
        SampleArray fax = read(page(16, 32, rows).with(258, 1).with(262, 0).file());
        assertThat(Intarsia.inspect(Intarsia.encodeArray(fax, EncodeOptions.lossless()))
                        .labelAreas())
                .containsEntry(1L, 80L);
        byte[] packets = Intarsia.encodeArray(fax, EncodeOptions.lossless().withPacketSize(256));
        assertThat(Intarsia.decode(packets).toBytes()).isEqualTo(fax.toBytes());
    }

    @Test
    void iptcComesBackWithoutItsPadding() throws IOException {
        Metadata metadata = Metadata.NONE.with(Kind.IPTC, new byte[] {0x1C, 2, 0, 0, 2, 4, 0});
        assertThat(read(Tiffs.write(read(page(1, 1, 0).file()).withMetadata(metadata)))
                        .metadata())
                .isEqualTo(metadata);
    }

    @Test
    void tagsThatCannotBeMovedAreNamed() throws IOException {
        assertThat(notices(page(1, 1, 0)
                        .with(34412, 1, 2)
                        .with(37724, "layers")
                        .with(330, 8)
                        .file()))
                .hasSize(3)
                .allMatch(notice -> notice.startsWith("dropped"));
    }

    private static Tiffs indexed(int red) {
        return page(1, 1, 0x80).with(258, 1).with(262, 3).with(320, 0, red, 0, 0, 0, 0);
    }

    private static String description(SampleArray array) {
        return new String(array.metadata().get(Kind.DESCRIPTION).orElseThrow(), ISO_8859_1);
    }
}
