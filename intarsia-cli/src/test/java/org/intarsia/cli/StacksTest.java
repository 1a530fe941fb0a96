package org.intarsia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.EncodeOptions;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.ArrayFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StacksTest {
    private static final int[] COLOURS = {0xFF000000, 0xFF800000, 0xFF008000, 0xFF808000};

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void start() {
        shell = new Shell(folder);
    }

    @Test
    void aFolderComesBackWithItsNamesAndPalettesInNaturalOrder() throws IOException {
        List<String> names = List.of("sub/t1.png", "t2.png", "t10.png", "T11.bmp");
        List<Picture> frames = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int[] palette = COLOURS.clone();
            palette[0] += i;
            frames.add(shell.save("in/" + names.get(i), flat(i, 8).withPalette(palette)));
        }
        shell.save("in/._t2.png", new byte[9]);
        shell.save("in/notes.txt", new byte[9]);

        assertThat(shell.run("encode ~/in --stack --verify --group-length 2")
                        .succeeded()
                        .err())
                .contains("4 frames", "notes.txt");
        shell.run("decode ~/in.ita -o ~/out/").succeeded();
        assertThat(shell.run("decode ~/in.ita -o ~/all.npy").succeeded().err())
                .contains("dropped the palette", "the name of each frame");
        shell.run("decode ~/in.ita --frame 2 -o ~/one.png").succeeded();

        for (int i = 0; i < names.size(); i++) {
            assertThat(shell.load("out/" + names.get(i))).isEqualTo(frames.get(i));
            assertThat(load("all.npy").getLong(i, 0, 0, 0)).isEqualTo(i);
        }
        assertThat(shell.load("one.png")).isEqualTo(frames.get(2));
        assertThat(shell.run("compare ~/in ~/in.ita --json").out()).contains("\"identical\": true");
        assertThat(shell.run("info ~/in.ita --json").out())
                .contains("\"shape\": [4, 6, 8]", "\"group_length\": 2", "\"names\": [\"sub/t1.png\", \"t2.png\"");
        shell.run("decode ~/in.ita -o ~/out/").failed(1, "t1.png", "exists already");
        assertThat(shell.run("decode ~/in.ita -o ~/out/ --skip-existing")
                        .succeeded()
                        .err())
                .contains("already there");
    }

    @Test
    void theFirstFrameThatDiffersIsNamedAndNothingIsWritten() throws IOException {
        shell.save("in/1.png", flat(1, 8));
        shell.save("in/2.png", flat(1, 16));
        shell.save("in/10.png", Shell.mask(4, 4));

        shell.run("encode ~/in --stack").failed(1, "2.png is 8x6 uint16, but the frames before it are 8x6 uint8");
        shell.run("encode ~/in/10.png ~/in/1.png --stack -o ~/two.ita").failed(1, "10.png is 4x4");
        shell.run("encode ~/in/10.png ~/in/1.png --stack").failed(2, "-o FILE");
        assertThat(shell.files()).hasSize(3);
    }

    @Test
    void palettesOfFewerBitsJoinTheStack() throws IOException {
        shell.save("in/0.png", flat(1, 1).withPalette(Arrays.copyOf(COLOURS, 2)));
        shell.save("in/1.png", flat(3, 2).withPalette(COLOURS));

        shell.run("encode ~/in --stack --verify").succeeded();
        shell.run("decode ~/in.ita -o ~/out/").succeeded();

        assertThat(shell.load("out/0.png").expandPalette())
                .isEqualTo(shell.load("in/0.png").expandPalette());
        assertThat(shell.load("out/1.png")).isEqualTo(shell.load("in/1.png"));
    }

    @Test
    void noStoredNameLeadsOutsideTheFolder() throws IOException {
        saveNamed(
                "a.ita",
                "../up.png",
                folder + "/absolute.png",
                "..\\up.png",
                "a/./b.png",
                "run.sh",
                "x.jpg",
                "X.png",
                "nul\0.png");

        assertThat(shell.run("decode ~/a.ita -o ~/deep/out/").succeeded().err()).contains("leads outside");

        assertThat(shell.files().stream().map(name -> name.replace("deep/out/", "+")))
                .containsExactlyInAnyOrder(
                        "a.ita", "+0.png", "+1.png", "+2.png", "+3.png", "+run.sh.png", "+x.png", "+X-6.png", "+7.png");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkInTheFolderIsNotFollowed() throws IOException {
        saveNamed("a.ita", "a.png", "link/b.png");
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("link"), folder);

        shell.run("decode ~/a.ita -o ~/out/ --force").failed(1, "is a link");

        assertThat(shell.files()).containsExactly("a.ita");
    }

    @Test
    void aVolumeOfWideLabelsGoesThroughPipesAndIsComparedExactly() throws IOException {
        long[] labels = new long[3 * 6 * 8];
        Arrays.setAll(labels, i -> i % 8 < 4 ? -2 : 5);
        ArrayLayout layout = ArrayLayout.of(SampleType.UINT64, 3, 6, 8);
        ArrayFiles.write(SampleArray.ofLongs(layout, labels), folder.resolve("a.npy"));
        labels[0]++;
        ArrayFiles.write(SampleArray.ofLongs(layout, labels), folder.resolve("b.nii.gz"));

        byte[] coded = shell.pipe(shell.bytes("a.npy"), "encode", "-", "--verify")
                .succeeded()
                .bytes();

        assertThat(shell.pipe(coded, "decode", "-", "--format", "npy")
                        .succeeded()
                        .bytes())
                .isEqualTo(shell.bytes("a.npy"));
        assertThat(shell.pipe(coded, "info", "-", "--json").out())
                .contains("\"uint64\"", "\"18446744073709551614\": 72");
        assertThat(shell.pipe(coded, "compare", "-", "~/b.nii.gz", "--json").out())
                .contains("\"max_error\": 1,", "\"changed_pixels\": 1}");
        shell.pipe(coded, "decode", "-", "-o", "~/a.png").failed(1, "PNG cannot hold 3 frames", "--frame");
        shell.pipe(coded, "decode", "-", "-o", "~/a.tif", "--frame", "3").failed(1, "frame");

        shell.run("encode ~/b.nii.gz ~/a.npy -o ~/coded/").succeeded();
        shell.run("decode ~/coded -o ~/back/").succeeded();
        assertThat(shell.files()).contains("coded/b.ita", "back/b.nii.gz", "back/a.tiff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--max-error 3 --no-data 47", "--psnr 35", "--quality 50", "--bytes 300"})
    void everyTargetIsVerifiedOnAStack(String target) throws IOException {
        shell.save("in/a.png", Shell.scene(32, 24, 1, 8));
        shell.save("in/b.png", Shell.scene(32, 24, 1, 8));

        assertThat(shell.run("encode ~/in --stack --verify --effort 1 " + target)
                        .succeeded()
                        .err())
                .contains("verified");
    }

    @Test
    void damageCostsOnlyTheFramesThatItHit() throws IOException {
        long[] noise = new Random(1).longs(4 * 32 * 32, 0, 256).toArray();
        SampleArray volume = SampleArray.ofLongs(ArrayLayout.of(SampleType.UINT8, 4, 32, 32), noise);
        byte[] file = Intarsia.encodeArray(
                volume, EncodeOptions.lossless().withGroupLength(1).withEffort(1));
        file[file.length * 3 / 8]++;
        shell.save("a.ita", file);

        shell.run("info ~/a.ita").failed(1, "frame 1");
        shell.run("decode ~/a.ita -o ~/a.npy").failed(1, "a.ita", "frame 1");
        shell.run("decode ~/a.ita -o ~/out/ --format png").failed(1, "frame 1", "wrote 3 of 4");
        assertThat(shell.run("decode ~/a.ita -o ~/b.npy --conceal").succeeded().err())
                .contains("frame 1");

        assertThat(shell.files()).containsExactly("a.ita", "b.npy", "out/0.png", "out/2.png", "out/3.png");
        assertThat(shell.load("out/3.png")).isEqualTo(volume.readPicture(3));
    }

    @Test
    void thePixelLimitNamesItsFlag() throws IOException {
        saveNamed("a.ita", "a.png", "b.png");

        shell.run("decode ~/a.ita -o ~/a.npy --max-pixels 10").failed(1, "--max-pixels lifts it");
    }

    private void saveNamed(String file, String... names) throws IOException {
        SampleArray stack = SampleArray.ofBytes(
                        ArrayLayout.of(SampleType.UINT8, names.length, 6, 8), new byte[names.length * 48])
                .withFrameInfos(
                        Arrays.stream(names).map(FrameInfo.NONE::withName).toList());
        shell.save(file, Intarsia.encodeArray(stack, EncodeOptions.lossless()));
    }

    private SampleArray load(String name) throws IOException {
        try (ArraySource source = ArrayFiles.open(folder.resolve(name))) {
            return SampleArray.copyOf(source);
        }
    }

    private static Picture flat(int value, int bits) {
        int[] samples = new int[48];
        Arrays.fill(samples, value);
        return Picture.ofInts(8, 6, 1, bits, samples);
    }
}
