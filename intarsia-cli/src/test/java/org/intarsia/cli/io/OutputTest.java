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
