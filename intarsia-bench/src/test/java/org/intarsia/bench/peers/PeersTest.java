package org.intarsia.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.bench.Main;
import org.intarsia.bench.example.Camera;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeersTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Streams streams = new Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            unused -> false);

    @Test
    void interpolatesSizesOnTheirLogarithmAndIgnoresWorsePoints() {
        List<Measurement> curve = List.of(point(100, 30), point(400, 40), point(300, 29));
        assertThat(Ratios.sizeAt(curve, Measurement::psnr, 35).getAsDouble()).isCloseTo(200, within(1e-9));
        assertThat(Ratios.sizeAt(curve, Measurement::psnr, 29.5)).isEmpty();
        assertThat(Ratios.sizeAt(curve, Measurement::psnr, 41)).isEmpty();
    }

    @Test
    void msSsimOfFlatPicturesIsTheirLuminanceTerm() {
        double luminance = (2 * 100 * 50 + 6.5025) / (100 * 100 + 50 * 50 + 6.5025);
        assertThat(MsSsim.decibels(flat(100), flat(50)))
                .isCloseTo(-10 * Math.log10(1 - Math.pow(luminance, 0.1333)), within(1e-6));
    }

    @Test
    void binsKeepTheBoundAndZero() {
        Picture ramp = Picture.ofInts(256, 1, 1, 8, IntStream.range(0, 256).toArray());
        int[] back = Plain.unbinned(Plain.binned(ramp, 3), 3).toInts();
        for (int value = 0; value < back.length; value++) {
            assertThat(back[value]).isCloseTo(value, within(3));
            assertThat(back[value] == 0).isEqualTo(value == 0);
        }
    }

    @Test
    void plotsEveryEffortAtTheSizeOfItsFile(@TempDir Path folder) throws Exception {
        Picture depth = new Camera(48, 32).depth();
        Pictures.write(depth, "png", Output.of(folder.resolve("in/depth.png"), streams, false));
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        Streams printing =
                new Streams(InputStream.nullInputStream(), table, new PrintStream(err, true, UTF_8), unused -> false);
        Path plot = folder.resolve("plot.svg");

        assertThat(Main.program().run(printing, "efforts", folder + "/in", "-o", plot.toString(), "--seconds", "0"))
                .as("%s", err)
                .isZero();
        int bytes =
                Intarsia.encode(Plain.samples(depth), EncodeOptions.lossless().withEffort(1)).length;
        assertThat(table.toString(UTF_8))
                .contains("| 1 | " + Words.fixed(8.0 * bytes / (48 * 32), 4) + " |")
                .containsPattern("[ -]9 \\|");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(plot.toFile())
                        .getElementsByTagName("circle")
                        .getLength())
                .isEqualTo(1
                        + table.toString(UTF_8)
                                .lines()
                                .filter(line -> line.startsWith("| " + Measurement.OURS))
                                .count());
    }

    @Test
    void writesTablesAndPlotsOfRealFiles(@TempDir Path folder) throws Exception {
        Camera camera = new Camera(48, 32);
        Path in = folder.resolve("a<b|c");
        Pictures.write(camera.colour(), "png", Output.of(in.resolve("=1,\"x\".png"), streams, false));
        Pictures.write(camera.depth(), "png", Output.of(in.resolve("depth.png"), streams, false));
        Path out = folder.resolve("out");
        assertThat(Main.program()
                        .run(
                                streams,
                                "peers",
                                in.toString(),
                                "-o",
                                out.toString(),
                                "--name",
                                "set",
                                "--psnr",
                                "33",
                                "--max-error",
                                "2"))
                .as(err.toString(UTF_8))
                .isZero();
        assertThat(Files.readString(out.resolve("set.csv")))
                .contains(
                        "lossless,\"depth.png\",Intarsia,," + Intarsia.encode(camera.depth()).length + ",",
                        "\"'=1,\"\"x\"\".png\"");
        assertThat(Files.readString(out.resolve("set.md")))
                .contains("## Lossless", "## Bounded", "## Lossy", "| the smallest", "depth.png")
                .containsPattern("\nsharp: (libaom \\d|not installed)")
                .containsPattern("\nlibjxl: (.*\\d|not installed)");
        for (String suite : List.of("lossless", "bounded", "lossy")) {
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(out.resolve("set-" + suite + ".svg").toFile())
                            .getDocumentElement()
                            .getTextContent())
                    .contains("Intarsia");
        }
    }

    private static Measurement point(long bytes, double psnr) {
        return new Measurement(Suite.LOSSY, "a", "peer", "", bytes, 1, psnr, 0);
    }

    private static Picture flat(int level) {
        int[] samples = new int[40 * 24];
        Arrays.fill(samples, level);
        return Picture.ofInts(40, 24, 1, 8, samples);
    }
}
