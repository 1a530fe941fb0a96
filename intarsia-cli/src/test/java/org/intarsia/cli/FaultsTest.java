package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.intarsia.Intarsia;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
    private Shell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"decode", "info", "encode -o ~/out.ita", "compare ~/good.ita"})
    void badFilesGetOneLineAndLeaveNothing(String command) throws IOException {
        byte[] good = Intarsia.encode(Shell.scene(16, 16, 1, 8));
        byte[] altered = good.clone();
        altered[good.length / 2] ^= 1;
        shell.save("good.ita", good);
        shell.save("empty.ita", new byte[0]);
        shell.save("truncated.ita", Arrays.copyOf(good, good.length - 7));
        shell.save("altered.ita", altered);
        shell.save("foreign.ita", "hello, world".getBytes(UTF_8));
        Map.of(
                        "missing",
                        "no such",
                        "empty",
                        "empty",
                        "truncated",
                        "truncated",
                        "altered",
                        "damaged",
                        "foreign",
                        "not a")
                .forEach((name, cause) -> {
                    Shell.Result result = shell.run(command + " ~/" + name + ".ita");
                    result.failed(1, name + ".ita: ");
                    assertThat(result.err()).hasLineCount(1).containsPattern("ita: .*" + cause);
                    assertThat(result.bytes()).isEmpty();
                });
        assertThat(shell.files()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "encode a.png --quality 0 | --quality must be from 1 to 100",
                "encode a.png --quality 5 --lossless | --lossless and --quality exclude",
                "encode a.png --psnr 30,5 | such as 0.5",
                "encode a.png --psnr nan | --psnr must be",
                "encode a.png --boundary lpe -q 50 | --boundary needs method block",
                "encode a.png --smoother none --segmenter jseg -q 50 | --smoother needs segmenter merge",
                "encode a.png --smoother raster-break | --smoother needs a lossy target",
                "encode a.png --segmenter magic | split-merge",
                "encode a.png --region-quality 1=50 -q 40 | needs a partition",
                "encode a.png --threads 0 | --threads",
                "encode a.png --frame -1 | --frame",
                "encode a.png --max-pixels 0 | --max-pixels",
                "encode a.png --force --skip-existing | exclude",
                "encode a.png --qualty 5 | --quality",
                "encode - -o out/ | standard input",
                "encode | IN",
                "decode a.ita --scale 3 | --scale must be",
                "decode a.ita --crop 0,0,0,0 | crop",
                "compare - - | standard input",
                "encoed a.png | encode"
            })
    void badUsageExitsWithTwo(String line, String hint) {
        shell.run(line).failed(2, hint, "--help");
    }

    @Test
    void limitsApplyToEveryFormat() throws IOException {
        shell.save("b.ita", Intarsia.encode(shell.save("a.png", Shell.scene(10, 10, 1, 8))));
        shell.run("encode ~/a.png --max-pixels 99").failed(1, "a.png", "99");
        shell.run("decode ~/b.ita --max-pixels 99").failed(1, "b.ita", "99");
        shell.run("info ~/b.ita --max-pixels 99").failed(1, "b.ita", "99");
        shell.run("encode ~/a.png --max-pixels 100").succeeded();
    }

    @Test
    void aByteTargetThatCannotBeMetIsAFailure() throws IOException {
        shell.save("a.png", Shell.scene(10, 10, 1, 8));
        shell.run("encode ~/a.png --bytes 3").failed(1, "a.png", "bytes");
        assertThat(shell.files()).containsExactly("a.png");
    }

    @Test
    void aPictureTooLargeForTheHeapSaysHowToRaiseIt() throws Exception {
        int side = 6000;
        ByteArrayOutputStream bitmap = new ByteArrayOutputStream();
        bitmap.write(("P4 " + side + " " + side + "\n").getBytes(UTF_8));
        bitmap.write(new byte[side * side / Byte.SIZE]);
        shell.save("in/large.pbm", bitmap.toByteArray());
        shell.save("in/small.png", Shell.scene(8, 8, 1, 8));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "encode",
                        shell.folder().resolve("in").toString())
                .start();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        new Shell.Result(process.waitFor(), new byte[0], err).failed(1, "large.pbm: ", "JAVA_OPTS=-Xmx1g");
        assertThat(shell.files()).containsExactly("in/large.pbm", "in/small.ita", "in/small.png");
    }
}
