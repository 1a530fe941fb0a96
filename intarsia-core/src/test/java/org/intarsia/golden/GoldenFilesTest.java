package org.intarsia.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.Inspection;
import org.intarsia.Intarsia;
import org.intarsia.Jvm;
import org.intarsia.tile.CoderId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A file that a release wrote opens, whole, in every later one. This test, its files and their hashes are added to and
 * never edited: if it fails, the decoder is wrong.
 */
class GoldenFilesTest {
    @ParameterizedTest
    @MethodSource("org.intarsia.golden.GoldenFiles#index")
    void decodesAsItDidOnRelease(String line) throws IOException {
        String name = GoldenFiles.nameIn(line);

        assertThat(GoldenFiles.line(name, GoldenFiles.read(name))).isEqualTo(line);
    }

    @ParameterizedTest
    @MethodSource("jvms")
    void decodesAlikeOnEveryJvm(Jvm jvm) throws IOException, InterruptedException {
        assertThat(jvm.run(GoldenFiles.class)).isEqualTo(GoldenFiles.index());
    }

    /** Small files reach only some of the tables' entries. */
    @Test
    void theFittedTablesAreAsReleased() throws IOException {
        for (String line :
                new String(GoldenFiles.read("tables.txt"), UTF_8).lines().toList()) {
            String name = GoldenFiles.nameIn(line);
            byte[] hash = GoldenFiles.sha256().digest(GoldenFiles.read("/org/intarsia/" + name));

            assertThat(HexFormat.of().formatHex(hash) + " " + name).isEqualTo(line);
        }
    }

    @Test
    void everyCoderAndSampleTypeHasAFile() throws IOException {
        Set<String> covered = new HashSet<>();
        for (String line : GoldenFiles.index()) {
            Inspection file = Intarsia.inspect(GoldenFiles.read(GoldenFiles.nameIn(line)));
            covered.addAll(file.coders().getOrDefault("coder", List.of()));
            covered.add(file.channels() + "x" + (file.isFloat() ? "float" : file.bits()));
        }

        assertThat(covered)
                .containsAll(Stream.of(CoderId.values()).map(CoderId::label).toList());
        for (int channels = 1; channels <= 4; channels++) {
            assertThat(covered).contains(channels + "x32", channels + "xfloat");
            for (int bits = 1; bits <= 16; bits++) {
                assertThat(covered).contains(channels + "x" + bits);
            }
        }
    }

    /** This JVM in the interpreter and with the Vector API, and any later Java that is installed beside it. */
    static List<Jvm> jvms() throws IOException {
        List<Jvm> jvms = new ArrayList<>(List.of(Jvm.current("-Xint"), Jvm.current(Jvm.VECTOR_API)));
        try (Stream<Path> homes = Files.list(Jvm.current().home().getParent())) {
            for (Path home : homes.sorted().toList()) {
                if (!Files.isSymbolicLink(home)
                        && versionOf(home) > Runtime.version().feature()) {
                    jvms.add(new Jvm(home, List.of()));
                    jvms.add(new Jvm(home, List.of(Jvm.VECTOR_API)));
                }
            }
        }
        return jvms;
    }

    private static int versionOf(Path home) throws IOException {
        Path release = home.resolve("release");
        if (!Files.isRegularFile(release)) {
            return 0;
        }
        return Files.readAllLines(release).stream()
                .filter(line -> line.startsWith("JAVA_VERSION="))
                .mapToInt(line -> Integer.parseInt(line.replaceAll("\\D*(\\d+).*", "$1")))
                .findFirst()
                .orElse(0);
    }
}
