package org.intarsia.bench.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.Picture;
import org.intarsia.bench.Main;
import org.intarsia.cli.io.Streams;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PapersTest {
    @Test
    void aRowThatIsNotReachedSaysSo() throws IOException {
        List<Comparison> tables = new AusbeckTables(
                        "0", "halves.png", List.of(new AusbeckTables.Row(2, 100, 800, 30, 256, 1)))
                .run(halves(256));
        assertThat(tables.get(0).toMarkdown())
                .contains("| 2 | 800 | 100 | 30.00 |")
                .endsWith("| yes |\n");
        assertThat(tables.get(1).toMarkdown())
                .contains("| 2 | 256 | 1 | 0.00 | 256 |")
                .endsWith("| **no** |\n");
    }

    @Test
    void picturesThatAreMissingOrWrongAreNamed(@TempDir Path folder) throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve("lena256.png"))) {
            PictureFiles.write(halves(8), Format.PNG, file);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Streams streams = new Streams(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(messages, true, UTF_8),
                unused -> false);
        assertThat(Main.program().run(streams, "papers", folder.toString(), "--only", "ausbeck"))
                .isOne();
        assertThat(messages.toString(UTF_8))
                .contains("lena256.png: the paper's picture is 256x256", "cameraman256.png")
                .doesNotContain("peppers");
        assertThat(Main.program().run(streams, "papers", folder.toString(), "--only", "nobody"))
                .isEqualTo(2);
    }

    private static Picture halves(int side) {
        return Picture.ofInts(
                side,
                side,
                1,
                8,
                IntStream.range(0, side * side)
                        .map(i -> i % side < side / 2 ? 40 : 200)
                        .toArray());
    }
}
