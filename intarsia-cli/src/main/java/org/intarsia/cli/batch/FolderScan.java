package org.intarsia.cli.batch;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.imageio.Format;

/** The files under a folder that have one of some extensions, in order of their names. Links are followed. */
public final class FolderScan extends SimpleFileVisitor<Path> {
    private final Set<String> extensions;
    private final List<Path> files = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private int passedOver;

    private FolderScan(Set<String> extensions) {
        this.extensions = extensions;
    }

    /** A folder without any such file is a failure. */
    public static FolderScan of(Path folder, Set<String> extensions) throws Failure {
        FolderScan scan = new FolderScan(extensions);
        Failure.blame(
                folder.toString(),
                () -> Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, scan));
        if (scan.files.isEmpty() && scan.failures.isEmpty()) {
            throw new Failure(
                    folder.toString(), "it holds no file ending in ." + String.join(", .", new TreeSet<>(extensions)));
        }
        Collections.sort(scan.files);
        return scan;
    }

    public List<Path> files() {
        return files;
    }

    public List<Failure> failures() {
        return failures;
    }

    int passedOver() {
        return passedOver;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String name = String.valueOf(file.getFileName());
        if (!attributes.isOther() && extensions.contains(Pictures.extensionOf(name)) && !isAppleDouble(file, name)) {
            files.add(file);
        } else {
            passedOver++;
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException thrown) {
        failures.add(Failure.of(file.toString(), thrown));
        return FileVisitResult.CONTINUE;
    }

    /** On other systems' disks, macOS keeps the attributes of NAME in a file ._NAME. */
    private static boolean isAppleDouble(Path file, String name) {
        if (!name.startsWith("._")) {
            return false;
        }
        try {
            byte[] head = Input.of(file).head();
            return Format.ofContent(head).isEmpty() && !Pictures.isPlainFile(head);
        } catch (Failure unreadable) {
            return true;
        }
    }
}
