package org.intarsia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCompareTest {
    private Shell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void infoTellsTheShapeAndTheSize() throws IOException {
        byte[] file = Intarsia.encode(
                Shell.scene(130, 20, 3, 16), EncodeOptions.lossless().withTileSize(64));
        shell.save("a.ita", file);
        assertThat(shell.run("info ~/a.ita").succeeded().out()).contains("130x20 16-bit RGB", "container");
        assertThat(shell.pipe(file, "info", "-", "--json").succeeded().out())
                .startsWith(
                        "{\"file\": \"standard input\", \"width\": 130, \"height\": 20, \"channels\": 3, \"bits\": 16")
                .contains("\"bytes\": " + file.length + ",", "\"tiles\": 3,");
    }

    @Test
    void compareMatchesTheClosedForm() throws IOException {
        shell.save("a.png", Picture.ofInts(2, 2, 2, 8, new int[] {0, 255, 0, 255, 0, 255, 0, 255}));
        shell.save("b.ita", Intarsia.encode(Picture.ofInts(2, 2, 2, 8, new int[] {51, 255, 0, 155, 0, 255, 0, 255})));
        // Alpha counts in the largest error but not in the mean, which is 51^2 / 4; so the PSNR is 20 dB.
        assertThat(shell.run("compare ~/a.png ~/b.ita --json").succeeded().out().strip())
                .isEqualTo(
                        "{\"identical\": false, \"psnr\": 20, \"mse\": 650.25, \"max_error\": 100, \"changed_pixels\": 2}");
        assertThat(shell.run("compare ~/a.png ~/b.ita").out()).contains("20.00 dB");
        assertThat(shell.run("compare ~/a.png ~/a.png --json").out()).contains("\"identical\": true, \"psnr\": null");
    }

    @Test
    void compareKnowsNanAndUnsignedSamples() throws IOException {
        shell.save("a.ita", Intarsia.encode(Picture.ofFloats(2, 1, 1, new float[] {Float.NaN, 1})));
        shell.save("b.ita", Intarsia.encode(Picture.ofFloats(2, 1, 1, new float[] {Float.NaN, 1.5f})));
        shell.save("c.ita", Intarsia.encode(Picture.ofInts(1, 1, 1, 32, new int[] {-1})));
        shell.save("d.ita", Intarsia.encode(Picture.ofInts(1, 1, 1, 32, new int[] {0})));
        assertThat(shell.run("compare ~/a.ita ~/b.ita --json").out()).contains("\"max_error\": 0.5,");
        assertThat(shell.run("compare ~/c.ita ~/d.ita --json").out()).contains("\"max_error\": 4294967295,");
        shell.run("compare ~/a.ita ~/c.ita").failed(1, "2x1 float grey", "1x1 32-bit grey");
    }
}
