package org.intarsia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.intarsia.Picture;
import org.intarsia.bench.example.Camera;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.imageio.PictureFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Path REPOSITORY = Path.of(Files.isDirectory(Path.of("intarsia-bench")) ? "." : "..");

    /** The pictures are rendered small, to be quick. */
    @Test
    void everyExampleOfTheCommandLineRuns(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                unused -> false);
        Camera camera = new Camera(64, 40);
        for (Map.Entry<String, Picture> example : Map.of(
                        "still-life", camera.colour(), "depth", camera.depth(), "mask", camera.mask())
                .entrySet()) {
            Pictures.write(
                    example.getValue(),
                    "png",
                    Output.of(folder.resolve("examples/" + example.getKey() + ".png"), streams, false));
        }
        List<String> lines = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(REPOSITORY.resolve("docs/command-line.md")))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
        assertThat(lines).hasSizeGreaterThan(9).allMatch(line -> line.startsWith("intarsia "));
        for (String line : lines) {
            String[] words = Arrays.stream(line.split(" +", -1))
                    .skip(1)
                    .map(word ->
                            word.matches(".*\\.[a-z]+") ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new);
            assertThat(org.intarsia.cli.Main.program().run(streams, words))
                    .as("%s%n%s", line, err)
                    .isZero();
        }
    }

    @Test
    void theExampleMaskIsWhatTheCameraSees() throws IOException {
        Picture committed = PictureFiles.read(Files.readAllBytes(REPOSITORY.resolve("examples/mask.png")));
        assertThat(new Camera(committed.width(), committed.height()).mask()).isEqualTo(committed);
    }
}
