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
import org.intarsia.transform.dictionary.Family;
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

    /** A disc and its ground, each in stripes that one Walsh function holds and that a smooth fill loses. */
    @Test
    void brezinasPursuitRestoresObjectsOfUniformTexture() throws IOException {
        int side = 96;
        int[] samples = IntStream.range(0, side * side)
                .map(i -> (Math.hypot(i % side - 48, Math.floorDiv(i, side) - 48) < 34 ? 170 : 30) + i % 2 * 40)
                .toArray();
        List<Comparison> tables = new BrezinaTables(
                        "disc.png", side, 3, List.of(new BrezinaTables.Model("0", 1, Family.WALSH, 1)))
                .run(Picture.ofInts(side, side, 1, 8, samples));

        assertThat(tables.get(0).toMarkdown())
                .contains("| 0 | walsh | 2 | 1 | 1 |")
                .endsWith("| not comparable |\n");
        for (int column : new int[] {1, 2}) {
            assertThat(figure(tables.get(1), "object-pursuit", column))
                    .isGreaterThan(figure(tables.get(1), "dirichlet", column) + 3);
        }
    }

    @Test
    void smoothingLeavesAStraightContourAsItIs() {
        assertThat(new AusbeckSmoothing().run(halves(256)).get(0).toMarkdown())
                .contains("| 1024 | 6182 | 296 | 127.3 | 256 | 0 | 0.0 | 0 | yes |");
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

    private static double figure(Comparison table, String row, int column) {
        String line = table.toMarkdown()
                .lines()
                .filter(each -> each.startsWith("| " + row + " |"))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.split("\\|", -1)[column + 1]);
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
