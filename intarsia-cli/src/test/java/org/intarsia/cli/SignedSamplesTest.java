package org.intarsia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --no-data} takes the value that a signed TIFF holds. */
class SignedSamplesTest {
    private static final int ZERO = 32768;
    private static final int HOLE = ZERO - 9999;

    private Shell shell;

    @BeforeEach
    void saveHeights(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("a.tiff", signed(16, HOLE + 1, HOLE, HOLE + 3, HOLE + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--max-error 20", "--psnr 40"})
    void encodingKeepsTheHoles(String target) throws IOException {
        shell.run("encode ~/a.tiff --no-data -9999 --verify " + target).succeeded();
        shell.run("decode ~/a.ita -o ~/b.tiff").succeeded();
        assertThat(shell.load("b.tiff").toInts())
                .containsOnlyOnce(HOLE)
                .satisfies(samples -> assertThat(samples[1]).isEqualTo(HOLE));
    }

    @Test
    void fillingFindsTheHoles() throws IOException {
        shell.run("fill ~/a.tiff --no-data -9999 --method dirichlet -o ~/b.tiff")
                .succeeded();
        assertThat(shell.load("b.tiff").toInts()).containsExactly(HOLE + 1, HOLE + 2, HOLE + 3, HOLE + 1);
    }

    @Test
    void theLeast32BitValueIsAHoleToo() throws IOException {
        shell.save("wide.tiff", signed(32, 1, 0, 3, 1));
        shell.run("encode ~/wide.tiff --no-data -2147483648 --max-error 20 --verify")
                .succeeded();
        shell.run("decode ~/wide.ita -o ~/b.tiff").succeeded();
        assertThat(shell.load("b.tiff").toInts()).containsOnlyOnce(0);
    }

    @Test
    void aReportShowsSignedBytes() throws IOException {
        shell.save("bytes.tiff", signed(8, 1, 0, 200, 1));
        shell.run("report ~/bytes.tiff --no-data -128 --effort 2").succeeded();
    }

    @Test
    void aReportTakesTheSameValue() {
        shell.run("report ~/a.tiff --no-data -9999 --effort 2").succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"32768", "-32769", "0.5", "nan"})
    void aValueThatNoSampleCanHaveIsRefused(String value) {
        shell.run("encode ~/a.tiff --no-data " + value).failed(1, "a.tiff", "from -32768 to 32767");
    }

    private static Picture signed(int bits, int... stored) {
        return Picture.ofInts(stored.length, 1, 1, bits, stored)
                .withMetadata(Metadata.NONE.with(Metadata.Kind.SIGNED, new byte[0]));
    }
}
