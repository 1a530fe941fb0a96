package org.intarsia.cli.io;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.intarsia.Notice;
import org.jspecify.annotations.Nullable;

/** Writes a hidden draft beside a file, and gives it the file's name once it is whole. */
final class AtomicFile {
    private AtomicFile() {}

    /** Returns the size. */
    static long write(
            Path file,
            boolean replace,
            Output.Content content,
            Output.@Nullable FileCheck check,
            Consumer<Notice> notices)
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
            long size;
            try (SeekableByteChannel channel =
                    Files.newByteChannel(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (replacing) {
                    copyOwnership(target, draft, notices);
                }
                content.writeTo(channel);
                size = channel.size();
            }
            if (check != null) {
                check.accept(draft);
            }
            if (replace) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                moveUnlessTaken(draft, target);
            }
            return size;
        } finally {
            Files.deleteIfExists(draft);
            Runtime.getRuntime().removeShutdownHook(sweeper);
        }
    }

    /** Renaming replaces whatever has come since the last look; making a link fails instead, in one step. */
    private static void moveUnlessTaken(Path draft, Path target) throws IOException {
        try {
            Files.createLink(target, draft);
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (IOException | UnsupportedOperationException withoutLinks) {
            Files.createFile(target);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void copyOwnership(Path from, Path to, Consumer<Notice> notices) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        PosixFileAttributes now = view.readAttributes();
        view.setPermissions(old.permissions());
        try {
            if (!now.group().equals(old.group())) {
                view.setGroup(old.group());
            }
            if (!now.owner().equals(old.owner())) {
                view.setOwner(old.owner());
            }
        } catch (FileSystemException notPermitted) {
            notices.accept(Notice.dropped(
                    "the owner or group of the file that was replaced", "this user may not give a file to them"));
        }
    }
}
