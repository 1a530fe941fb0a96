package org.intarsia.imageio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.imageio.stack.NaturalOrder;
import org.intarsia.imageio.stack.Stack;

/** Files as the frames of a stack, in natural order, each named by its path from the folder that holds them all. */
final class PictureFolder implements Stack.Members {
    private static final int PNG_DEPTH_AT = 24;

    private final Path root;
    private final List<Path> files;
    private final Limits limits;
    private final Consumer<Notice> notices;

    private PictureFolder(Path root, List<Path> files, Limits limits, Consumer<Notice> notices) {
        this.root = root;
        this.files = files.stream().sorted(NaturalOrder::compare).toList();
        this.limits = limits;
        this.notices = notices;
    }

    static PictureFolder of(List<Path> given, Limits limits, Consumer<Notice> notices) {
        List<Path> files =
                given.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        Path root = files.get(0).getParent();
        for (Path file : files) {
            while (root != null && !file.startsWith(root)) {
                root = root.getParent();
            }
        }
        if (root == null) {
            throw new IllegalArgumentException("the pictures of a stack must lie under one folder");
        }
        return new PictureFolder(root, files, limits, notices);
    }

    /** The pictures under a folder, told by their extensions. Hidden files and folders are passed over. */
    static PictureFolder under(Path folder, Limits limits, Consumer<Notice> notices) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return inner.equals(folder) || !isHidden(inner)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (isHidden(file)) {
                    return FileVisitResult.CONTINUE;
                }
                if (!attributes.isOther()
                        && Format.ofName(String.valueOf(file.getFileName())).isPresent()) {
                    files.add(file);
                } else {
                    notices.accept(Notice.dropped(
                            "the files that are not pictures", "a stack has no place for " + folder.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        if (files.isEmpty()) {
            throw new IntarsiaException("it holds no picture");
        }
        return new PictureFolder(folder, files, limits, notices);
    }

    @Override
    public int count() {
        return files.size();
    }

    @Override
    public ArraySource open(int index) throws IOException {
        String name = name(index);
        if (!root.resolve(name).equals(files.get(index))) {
            throw new IOException(name + ": its name is not valid in this locale's character set; rename it");
        }
        Consumer<Notice> naming = notice -> notices.accept(
                notice.effect() == Notice.Effect.DAMAGED
                        ? Notice.damaged(notice.subject() + " of " + name, notice.reason())
                        : notice);
        try {
            return ArrayFiles.openStack(Files.newByteChannel(files.get(index)), limits, naming);
        } catch (IntarsiaException bad) {
            throw new IntarsiaException(name + ": " + bad.getMessage(), bad);
        } catch (FileSystemException unreadable) {
            throw new IOException(name + " cannot be opened", unreadable);
        }
    }

    @Override
    public String name(int index) {
        StringJoiner name = new StringJoiner("/");
        root.relativize(files.get(index)).forEach(part -> name.add(part.toString()));
        return name.toString();
    }

    /** Writers give each palette the fewest bits that it needs, so those of one clip differ. */
    @Override
    public int indexBits(int firstBits) {
        int bits = firstBits;
        for (int index = 1; index < files.size() && bits < Byte.SIZE; index++) {
            try (InputStream file = Files.newInputStream(files.get(index))) {
                byte[] head = Arrays.copyOf(file.readNBytes(PNG_DEPTH_AT + 1), PNG_DEPTH_AT + 1);
                boolean png = Format.ofContent(head).equals(Optional.of(Format.PNG));
                bits = png ? Math.max(bits, Math.min(Byte.SIZE, head[PNG_DEPTH_AT])) : Byte.SIZE;
            } catch (IOException unreadable) {
                // It is named when its turn comes.
                return bits;
            }
        }
        return bits;
    }

    private static boolean isHidden(Path file) {
        return String.valueOf(file.getFileName()).startsWith(".");
    }
}
