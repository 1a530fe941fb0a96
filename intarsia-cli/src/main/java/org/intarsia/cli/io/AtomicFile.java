package org.intarsia.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes a hidden draft beside a file, and renames it once it is whole. */
final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFile() {}

    static void write(Path file, boolean replace, Output.Content content, Output.@Nullable Check check)
            throws IOException {
        boolean replacing = replace && Files.exists(file);
        Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = target.resolveSibling(
                ".intarsia-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        // Ctrl-C runs no finally block.
        Thread sweeper = new Thread(() -> draft.toFile().delete());
        Runtime.getRuntime().addShutdownHook(sweeper);
        try {
            try (OutputStream stream = new BufferedOutputStream(
                    Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), BUFFER_BYTES)) {
                if (replacing) {
                    copyPermissions(target, draft);
                }
                content.writeTo(stream);
            }
            if (check != null) {
                check.accept(Files.readAllBytes(draft));
            }
            if (replace) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(draft, target);
            }
        } finally {
            Files.deleteIfExists(draft);
            Runtime.getRuntime().removeShutdownHook(sweeper);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }
}
