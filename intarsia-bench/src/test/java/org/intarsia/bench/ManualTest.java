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
import java.util.stream.Stream;
import org.intarsia.Picture;
import org.intarsia.bench.example.Camera;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.imageio.PictureFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private static final Path REPOSITORY = Path.of(Files.isDirectory(Path.of("intarsia-bench")) ? "." : "..");

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Streams streams = new Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            unused -> false);

    @TempDir
    private Path folder;

    /** The pictures are rendered small, to be quick. */
    @BeforeEach
    void renderExamples() throws IOException {
        Camera camera = new Camera(64, 40);
        for (Map.Entry<String, Picture> example : Map.of(
                        "still-life", camera.colour(), "depth", camera.depth(), "mask", camera.mask())
                .entrySet()) {
            Pictures.write(
                    example.getValue(),
                    "png",
                    Output.of(folder.resolve("examples/" + example.getKey() + ".png"), streams, false));
        }
    }

    private static List<String> examples(String page, String language) throws IOException {
        List<String> lines = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(REPOSITORY.resolve(page)))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
        assertThat(lines).isNotEmpty();
        return lines;
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/command-line.md", "docs/recipes.md"})
    void everyCommandRuns(String page) throws IOException {
        for (String line : examples(page, "sh")) {
            assertThat(line).startsWith("intarsia ");
            String[] words = Arrays.stream(line.split(" +", -1))
                    .skip(1)
                    .map(word -> word.matches(".*(\\.[a-z]+|/)") ? folder + "/" + word : word)
                    .toArray(String[]::new);
            assertThat(org.intarsia.cli.Main.program().run(streams, words))
                    .as("%s%n%s", line, err)
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java-api.md"})
    void everyJavaExampleRuns(String page) throws IOException, InterruptedException {
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import java.nio.file.*; import java.util.*; import java.util.concurrent.*;"
                        + "import org.intarsia.*; import org.intarsia.imageio.*;"
                        + "class Example { public static void main(String[] arguments) throws Exception {\n"
                        + String.join("\n", examples(page, "java"))
                        + "\n} }");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-ea", "-cp", System.getProperty("java.class.path"), source.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.walk(REPOSITORY.resolve("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(REPOSITORY.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([\\w./-]+\\.[a-z]+)[#)]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("%s", page)
                                .exists());
            }
        }
    }

    @Test
    void theExampleMaskIsWhatTheCameraSees() throws IOException {
        Picture committed = PictureFiles.read(Files.readAllBytes(REPOSITORY.resolve("examples/mask.png")));
        assertThat(new Camera(committed.width(), committed.height()).mask()).isEqualTo(committed);
    }
}
