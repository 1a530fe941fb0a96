package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Method;
import org.intarsia.Picture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodeDecodeTest {
    private Shell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 8", "37, 21, 3, 8", "20, 33, 1, 16", "9, 9, 4, 16"})
    void keepsEverySampleByDefault(int width, int height, int channels, int bits) throws IOException {
        Picture picture = shell.save("a.png", Shell.scene(width, height, channels, bits));
        assertThat(shell.run("encode ~/a.png --verify").succeeded().err()).contains("lossless, verified");
        shell.run("decode ~/a.ita -o ~/b.png").succeeded();
        assertThat(shell.load("b.png")).isEqualTo(picture);
    }

    @Test
    void flagsGiveTheBytesOfTheOptionsTheyName() throws IOException {
        Picture picture = shell.save("a.png", Shell.scene(80, 40, 1, 8));
        Map.of(
                        "--quality 60 --effort 2", EncodeOptions.quality(60).withEffort(2),
                        "--psnr 33.5 --tile-size 64", EncodeOptions.psnr(33.5).withTileSize(64),
                        "--bytes 150", EncodeOptions.bytes(150),
                        "--bpp 0.4", EncodeOptions.bitsPerPixel(0.4),
                        "--max-error 3 --no-data 44", EncodeOptions.maxError(3).withNoData(44),
                        "-q 50 --method SMOOTH --order 1 --regions 3",
                                EncodeOptions.quality(50)
                                        .withMethod(Method.SMOOTH)
                                        .withOrder(1)
                                        .withRegions(3))
                .forEach((flags, options) -> assertThat(shell.run("encode ~/a.png --verify -o - " + flags)
                                .succeeded()
                                .bytes())
                        .as(flags)
                        .isEqualTo(Intarsia.encode(picture, options)));
    }

    @Test
    void cropsAndScales() throws IOException {
        Picture picture = shell.save("a.png", Shell.scene(40, 30, 1, 8));
        shell.run("encode ~/a.png").succeeded();
        shell.run("decode ~/a.ita -o ~/b.png --crop 4,6,10,8 --scale 2").succeeded();
        Picture part = shell.load("b.png");
        assertThat(List.of(part.width(), part.height())).containsExactly(5, 4);
        assertThat(part.sample(4, 3, 0)).isEqualTo(picture.sample(12, 12, 0));
        shell.run("decode ~/a.ita -o ~/c.png --crop 39,0,2,1").failed(1, "a.ita", "outside");
    }

    @Test
    void returnsTheLabelsOfAPartition() throws IOException {
        shell.save("a.png", Shell.scene(32, 32, 1, 8));
        Picture mask = shell.save("mask.png", Shell.mask(32, 32));
        shell.run("encode ~/a.png -q 30 --partition ~/mask.png --region-quality 3=90")
                .succeeded();
        shell.run("decode ~/a.ita -o ~/b.png --labels ~/labels.png").succeeded();
        assertThat(shell.load("labels.png")).isEqualTo(mask);

        shell.run("encode ~/mask.png").succeeded();
        shell.run("decode ~/mask.ita -o ~/none/ --labels ~/other.png").failed(1, "mask.ita", "--partition");
        assertThat(shell.files()).doesNotContain("none/mask.png", "other.png");
    }

    @Test
    void takesTheFormatFromTheNameOrTheFlag() throws IOException {
        shell.save("a.ita", Intarsia.encode(Shell.scene(8, 8, 3, 8)));
        shell.run("decode ~/a.ita -o ~/b.PPM").succeeded();
        shell.run("decode ~/a.ita -o ~/out/ --format ppm").succeeded();
        assertThat(shell.bytes("b.PPM")).startsWith('P', '6').isEqualTo(shell.bytes("out/a.ppm"));
        assertThat(shell.run("decode ~/a.ita -o -").bytes()).startsWith(0x89, 'P', 'N', 'G');
        shell.run("decode ~/a.ita -o ~/c.png --format ppm").failed(2, "contradicts");
        shell.run("decode ~/a.ita -o ~/c.webp").failed(2, "webp");
    }

    @Test
    void aFormatThatCannotHoldTheSamplesLeavesNothing() throws IOException {
        shell.save("a.ita", Intarsia.encode(Picture.ofFloats(1, 1, 1, new float[] {0.5f})));
        shell.run("decode ~/a.ita").failed(1, "a.png", "TIFF");
        assertThat(shell.files()).containsExactly("a.ita");
    }

    @Test
    void stripKeepsOnlyWhatAffectsColour() throws IOException {
        Metadata gamma = Metadata.NONE.with(Metadata.Kind.GAMMA, new byte[] {0, 1, 2, 3});
        shell.save(
                "a.png", Shell.scene(8, 8, 1, 8).withMetadata(gamma.with(Metadata.Kind.XMP, "<x/>".getBytes(UTF_8))));
        assertThat(Intarsia.inspect(shell.run("encode ~/a.png -o - --strip").bytes())
                        .metadata())
                .isEqualTo(gamma);
    }

    @Test
    void saysWhenAJpegGrows() throws IOException {
        BufferedImage noise = new BufferedImage(96, 96, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 96, 96, new Random(1).ints(96 * 96).toArray(), 0, 96);
        ImageIO.write(noise, "jpg", shell.folder().resolve("a.jpg").toFile());
        assertThat(shell.run("encode ~/a.jpg").succeeded().err()).contains("larger", "--quality");
        assertThat(shell.run("encode ~/a.jpg --force --quiet").succeeded().err())
                .isEmpty();
    }

    @Test
    void pipesGiveTheBytesOfFiles() throws IOException {
        shell.save("a.png", Shell.scene(20, 20, 3, 8));
        shell.run("encode ~/a.png").succeeded();
        shell.run("decode ~/a.ita -o ~/b.png").succeeded();
        assertThat(shell.pipe(shell.bytes("a.png"), "encode", "-").bytes()).isEqualTo(shell.bytes("a.ita"));
        assertThat(shell.pipe(shell.bytes("a.ita"), "decode", "-", "-o", "-").bytes())
                .isEqualTo(shell.bytes("b.png"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void namedPipesGiveTheBytesOfFiles() throws Exception {
        Picture picture = shell.save("a.png", Shell.scene(20, 20, 3, 8));
        Process ends = new ProcessBuilder("sh", "-c", "mkfifo in out && echo && cat a.png >in && cat out")
                .directory(shell.folder().toFile())
                .start();
        try {
            assertThat(ends.getInputStream().read()).isEqualTo('\n');
            shell.run("encode ~/in -o ~/out").succeeded();
            assertThat(ends.getInputStream().readAllBytes()).isEqualTo(Intarsia.encode(picture));
        } finally {
            ends.destroy();
        }
    }

    @Test
    void aDecimalCommaChangesNothing() throws IOException {
        shell.save("a.png", Shell.scene(32, 32, 1, 8));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(shell.run("encode ~/a.png --psnr 30.5").succeeded().err())
                    .containsPattern("\\d\\.\\d\\d dB");
            shell.run("decode ~/a.ita -o ~/b.JFIF --format jpg --crop 1,2,3").failed(2, "four numbers");
        } finally {
            Locale.setDefault(before);
        }
    }
}
