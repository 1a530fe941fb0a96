package org.intarsia.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RemoteIterator;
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

    private Iterator<Entry> list(String folder) {
        List<Entry> entries = new ArrayList<>();
        try {
            RemoteIterator<FileStatus> children = new Tree(root, hadoop.value()).list(folder);
            while (children.hasNext()) {
                FileStatus child = children.next();
                String name = child.getPath().getName();
                Kind kind = extensions.contains(Pictures.extensionOf(name)) ? Kind.WANTED : Kind.OTHER;
                entries.add(new Entry(
                        child.isDirectory() ? Kind.FOLDER : kind, folder.isEmpty() ? name : folder + "/" + name, ""));
            }
        } catch (IOException unreadable) {
            entries.add(new Entry(Kind.UNREADABLE, folder, Failure.reason(unreadable)));
        }
        return entries.iterator();
    }
}
