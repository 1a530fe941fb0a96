package org.intarsia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.Resolution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NothingSilentTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void start() {
        shell = new Shell(folder);
    }

    @Test
    void aBatchSaysEachKindOfLossOnce() throws IOException {
        Picture tagged = Shell.mask(8, 8)
                .withMetadata(Metadata.NONE.withResolution(new Resolution(9, 9, Resolution.Unit.METRE)));
        for (String name : List.of("a", "b", "c")) {
            shell.save("in/" + name + ".ita", Intarsia.encode(tagged));
        }

        assertThat(shell.run("decode ~/in -o ~/pgm/ --format pgm").succeeded().err())
                .containsOnlyOnce("dropped")
                .contains("and 2 more: dropped the resolution: PNM cannot hold it");
        assertThat(shell.run("decode ~/in -o ~/png/").succeeded().err()).doesNotContain("dropped");
    }

    @Test
    void aFolderFromAMacIsCodedWithItsPamAndMpoFiles() throws IOException {
        shell.save("in/a.pam", Shell.scene(8, 8, 4, 8));
        shell.save("in/b.mpo", Shell.scene(8, 8, 3, 8));
        shell.save("in/._c.png", Shell.mask(8, 8));
        shell.save("in/._a.pam", new byte[] {0, 5, 22, 7});

        assertThat(shell.run("encode ~/in -o ~/out/ -e 1").succeeded().err())
                .contains("3 files written", "1 with other extensions");
    }

    @Test
    void anArrayBesideAPictureOfTheSameNameKeepsItsExtension() throws IOException {
        for (String name : List.of("1.png", "1.npy", "2.npy")) {
            shell.save("in/" + name, Shell.mask(8, 8));
        }

        shell.run("encode ~/in -o ~/out/").succeeded();

        assertThat(shell.files()).contains("out/1.ita", "out/1.npy.ita", "out/2.ita");
    }

    @Test
    void framesThatDeclareDifferentNoDataValuesTakeNoBoundUntilOneIsChosen() throws IOException {
        shell.save("in/a.tif", signed(Metadata.NONE.withNoData("-5")));
        shell.save("in/b.tif", signed(Metadata.NONE.withNoData("7")));

        shell.run("encode ~/in --stack --max-error 2").failed(1, "different no-data values");
        shell.run("encode ~/in --stack --max-error 2 --no-data -5 --verify").succeeded();
    }

    @Test
    void signedLabelsAreListedWithTheirSign() throws IOException {
        shell.save("a.tif", signed(Metadata.NONE));
        shell.run("encode ~/a.tif").succeeded();

        assertThat(shell.run("info ~/a.ita --json").out()).contains("\"labels\": {\"-5\": 300, \"7\": 900}");
        assertThat(shell.run("segment ~/a.tif --from-labels --as geojson -o -").out())
                .contains("\"label\":-5", "\"label\":7");
    }

    @Test
    void fillTakesTheDeclaredNoDataValue() throws IOException {
        shell.save("a.tif", signed(Metadata.NONE.withNoData("-5")));

        shell.run("fill ~/a.tif -o ~/b.tif").succeeded();

        assertThat(shell.load("b.tif").toInts()).containsOnly(32_768 + 7);
    }

    @Test
    void whiteAtZeroKeepsItsLookInPngAndItsNumbersInNumPy() throws IOException {
        Picture look = Picture.ofInts(2, 1, 1, 8, new int[] {255, 250});
        shell.save("a.tif", look.withMetadata(Metadata.NONE.with(Kind.WHITE_IS_ZERO, new byte[0])));
        shell.run("encode ~/a.tif --verify").succeeded();

        shell.run("decode ~/a.ita -o ~/a.png").succeeded();
        shell.run("decode ~/a.ita -o ~/a.npy").succeeded();

        assertThat(shell.load("a.png")).isEqualTo(look);
        assertThat(shell.bytes("a.npy")).endsWith(0, 5);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void standardOutputIsKnownByItsOtherNames() throws IOException {
        byte[] coded = Intarsia.encode(shell.save("a.png", Shell.mask(8, 8)));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));

        for (String name : List.of("/dev/stdout", "/dev/fd/1", "~/link")) {
            assertThat(shell.run("encode ~/a.png --force -o " + name)
                            .succeeded()
                            .bytes())
                    .isEqualTo(coded);
        }
    }

    private static Picture signed(Metadata metadata) {
        int[] stored = Arrays.stream(Shell.mask(40, 30).toInts())
                .map(label -> 32_768 + (label == 3 ? -5 : 7))
                .toArray();
        return Picture.ofInts(40, 30, 1, 16, stored).withMetadata(metadata.with(Kind.SIGNED, new byte[0]));
    }
}
