package org.intarsia.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    private static final Streams TERMINAL =
            new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, unused -> true);

    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> Output.of(file, TERMINAL, true).write(stream -> {
                    stream.write(new byte[1 << 20]);
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aFileThatFailsItsCheckNeverAppears() {
        assertThatThrownBy(() -> Output.of(folder.resolve("a"), TERMINAL, false)
                        .write(stream -> stream.write(7), draft -> {
                            throw new IOException("saw " + Files.readAllBytes(draft)[0]);
                        }))
                .hasMessageEndingWith("saw 7");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatAppearsMeanwhileIsNotReplaced() {
        Path file = folder.resolve("a");
        assertThatThrownBy(() -> Output.of(file, TERMINAL, false).write(stream -> Files.writeString(file, "theirs")))
                .isInstanceOf(Failure.class);
        assertThat(file).hasContent("theirs");
    }

    @Test
    void ofWritersThatRaceExactlyOneWins() {
        int writers = 4;
        for (int round = 0; round < 50; round++) {
            Path file = folder.resolve("file" + round);
            Phaser start = new Phaser(writers);
            List<CompletableFuture<Boolean>> wins = IntStream.range(0, writers)
                    .mapToObj(writer ->
                            CompletableFuture.supplyAsync(() -> wins(file, start), work -> new Thread(work).start()))
                    .toList();

            assertThat(wins.stream().filter(CompletableFuture::join)).hasSize(1);
        }
    }

    private static boolean wins(Path file, Phaser start) {
        try {
            Output.of(file, TERMINAL, false).write(stream -> {}, draft -> start.arriveAndAwaitAdvance());
            return true;
        } catch (IOException lost) {
            assertThat(lost).hasMessageContaining("exists already");
            return false;
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsTheOwner() throws IOException {
        Assumptions.assumeTrue(System.getProperty("user.name").equals("root"), "only root may give a file away");
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);

        Output.of(file, TERMINAL, true).write("new".getBytes(UTF_8));

        assertThat(Files.readAttributes(file, "unix:uid,gid"))
                .containsEntry("uid", 1234)
                .containsEntry("gid", 4321);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        Output.of(link, TERMINAL, true).write("new".getBytes(UTF_8));
        assertThat(file).hasContent("new");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
