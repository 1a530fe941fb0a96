package org.intarsia.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Pictures;

/** Lists a tree on the executors, one level at a time, so that the driver holds the names of folders alone. */
record Listing(String root, Set<String> extensions, SerializableConfiguration hadoop) implements Serializable {
    private static final int TASKS_PER_CORE = 4;

    enum Kind {
        FOLDER,
        WANTED,
        /** A folder or a picture that is passed over for its name. */
        HIDDEN,
        OTHER,
        UNREADABLE
    }

    record Entry(Kind kind, String name, String fault) implements Serializable {}

    JavaRDD<Entry> entries(JavaSparkContext spark) {
        JavaRDD<Entry> all = spark.emptyRDD();
        List<String> folders = List.of("");
        while (!folders.isEmpty()) {
            JavaRDD<Entry> level = spark.parallelize(
                            folders, Math.min(folders.size(), TASKS_PER_CORE * spark.defaultParallelism()))
                    .flatMap(this::list)
                    .persist(StorageLevel.MEMORY_AND_DISK());
            folders = level.filter(entry -> entry.kind() == Kind.FOLDER)
                    .map(Entry::name)
                    .collect();
            all = all.union(level);
        }
        return all;
    }

    private Iterator<Entry> list(String folder) throws IOException {
        Tree tree = new Tree(root, hadoop.value());
        String prefix = folder.isEmpty() ? "" : folder + "/";
        List<Entry> entries = new ArrayList<>();
        try {
            Optional<Path> disk = tree.onDisk(folder);
            if (disk.isPresent()) {
                return tree.reading(folder, () -> listDisk(disk.get(), folder)).iterator();
            }
            for (FileStatus child : tree.list(folder)) {
                String name = child.getPath().getName();
                entries.add(new Entry(kindOf(name, child.isDirectory()), prefix + name, ""));
            }
        } catch (IOException | InvalidPathException unreadable) {
            tree.checkSound();
            entries.add(new Entry(Kind.UNREADABLE, folder, Failure.reason(unreadable)));
        }
        return entries.iterator();
    }

    /** Hadoop follows links round and round, and leaves out those that lead nowhere. */
    private List<Entry> listDisk(Path disk, String folder) throws IOException {
        Path above = disk.getParent();
        for (int depth = folder.isEmpty() ? 0 : folder.split("/", -1).length; depth > 0 && above != null; depth--) {
            if (Files.isSameFile(above, disk)) {
                return List.of(new Entry(Kind.UNREADABLE, folder, "a link leads back to a folder above it"));
            }
            above = above.getParent();
        }
        List<Entry> entries = new ArrayList<>();
        try (Stream<Path> children = Files.list(disk)) {
            for (Path child : children.toList()) {
                entries.add(entryOf(child, folder.isEmpty() ? "" : folder + "/"));
            }
        }
        return entries;
    }

    private Entry entryOf(Path child, String prefix) throws IOException {
        String name = String.valueOf(child.getFileName());
        BasicFileAttributes found;
        try {
            found = Files.readAttributes(child, BasicFileAttributes.class);
        } catch (IOException unreadable) {
            if (Files.isSymbolicLink(child)) {
                Kind kind = name.startsWith(".") ? Kind.OTHER : Kind.UNREADABLE;
                return new Entry(kind, prefix + name, "it is a link that leads nowhere");
            }
            if (unreadable instanceof NoSuchFileException) {
                return new Entry(Kind.OTHER, prefix + name, "");
            }
            throw unreadable;
        }
        Kind kind = kindOf(name, found.isDirectory());
        return kind == Kind.WANTED && found.isOther()
                ? new Entry(Kind.UNREADABLE, prefix + name, "it is a pipe or a device")
                : new Entry(kind, prefix + name, "");
    }

    /**
     * As in Spark's own sources, a dot hides a name, and an underscore a folder that is not a partition. Files with an
     * underscore are taken, since cameras name photographs so.
     */
    private Kind kindOf(String name, boolean folder) {
        if (name.equals(Draft.FOLDER) || (!folder && !extensions.contains(Pictures.extensionOf(name)))) {
            return Kind.OTHER;
        }
        if (name.startsWith(".") || (folder && name.startsWith("_") && !name.contains("="))) {
            return Kind.HIDDEN;
        }
        return folder ? Kind.FOLDER : Kind.WANTED;
    }
}
