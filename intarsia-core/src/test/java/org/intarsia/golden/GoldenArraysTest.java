package org.intarsia.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.ChannelRole;
import org.intarsia.DecodeOptions;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The arrays that releases wrote. This test, its files and their hashes are added to and never edited. */
class GoldenArraysTest {
    /** A line for each file: the SHA-256 of its samples' bytes, its name, and its layout. */
    static final String INDEX = "arrays.txt";

    @ParameterizedTest
    @MethodSource("index")
    void decodesAsItDidOnRelease(String line) throws IOException {
        String name = line.split(" ", 3)[1];

        assertThat(line(name, decode(name))).isEqualTo(line);
    }

    @Test
    void everyTypeHasAFile() throws IOException {
        String index = String.join("\n", index()) + "\n";

        assertThat(index)
                .contains(Stream.of(SampleType.values())
                        .map(type -> ") " + type.label() + "\n")
                        .toList());
    }

    @Test
    void framesHaveTheirRecordsAndChannelsTheirRoles() throws IOException {
        SampleArray clip = decode("v2/array-records.ita");

        for (int frame = 0; frame < records().size(); frame++) {
            assertThat(clip.frameInfo(frame)).isEqualTo(records().get(frame));
        }
        assertThat(decode("v2/array-roles.ita").layout().roles()).isEqualTo(roles());
    }

    static List<FrameInfo> records() {
        Metadata metadata = Metadata.NONE.with(Metadata.Kind.XMP, new byte[] {1, 2, 3});
        FrameInfo first = FrameInfo.NONE
                .withPalette(new int[] {0xFF000000, 0xFF800000, 0x80008000, 0})
                .withMetadata(metadata);
        return List.of(
                first.withName("t9.png"),
                first.withName("t10.png").withMetadata(metadata.withNoData("3")),
                FrameInfo.NONE,
                first.withName("é"));
    }

    static List<ChannelRole> roles() {
        ChannelRole colour = ChannelRole.COLOUR;
        ChannelRole band = ChannelRole.BAND;
        return List.of(colour, colour, colour, ChannelRole.ALPHA, band, band, band, band, ChannelRole.ALPHA, colour);
    }

    static String line(String name, SampleArray array) {
        return HexFormat.of().formatHex(GoldenFiles.sha256().digest(array.toBytes())) + " " + name + " "
                + array.layout();
    }

    static List<String> index() throws IOException {
        return new String(GoldenFiles.read(INDEX), UTF_8).lines().toList();
    }

    private static SampleArray decode(String name) throws IOException {
        return Intarsia.decodeArray(GoldenFiles.read(name), DecodeOptions.DEFAULT);
    }
}
