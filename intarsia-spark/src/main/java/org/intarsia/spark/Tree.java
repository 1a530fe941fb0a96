package org.intarsia.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.RemoteIterator;
import org.intarsia.cli.io.Output;

/** A folder on a Hadoop file system. Its files are named relative to it, with slashes. */
final class Tree {
    private static final String DRAFTS = "_intarsia-drafts";

    private final FileSystem system;
    private final Path root;

    Tree(String folder, Configuration configuration) throws IOException {
        Path path = new Path(folder);
        FileSystem found = path.getFileSystem(configuration);
        // The local file system would put a .crc file beside each of ours.
        system = found instanceof LocalFileSystem local ? local.getRaw() : found;
        root = system.makeQualified(path);
    }

    /** The absolute name, which means the same on every machine. */
    String root() {
        return root.toString();
    }

    String nameOf(String file) {
        return pathOf(file).toString();
    }

    boolean isFolder(String name) throws IOException {
        return exists(name) && system.getFileStatus(pathOf(name)).isDirectory();
    }

    boolean exists(String name) throws IOException {
        return system.exists(pathOf(name));
    }

    RemoteIterator<FileStatus> list(String folder) throws IOException {
        return system.listStatusIterator(pathOf(folder));
    }

    byte[] read(String file) throws IOException {
        try (InputStream in = system.open(pathOf(file))) {
            return in.readAllBytes();
        }
    }

    /** Writes a draft, reads it back for the check, and only then gives it its name. */
    void write(String file, byte[] bytes, Output.Check check) throws IOException {
        String draft = DRAFTS + "/" + UUID.randomUUID();
        try (OutputStream out = system.create(pathOf(draft), false)) {
            out.write(bytes);
        }
        check.accept(read(draft));
        Path target = pathOf(file);
        system.mkdirs(target.getParent());
        if (!(system instanceof RawLocalFileSystem) && system.exists(target)) {
            // Only a local rename replaces a file unasked.
            FileContext.getFileContext(system.getUri(), system.getConf())
                    .rename(pathOf(draft), target, Options.Rename.OVERWRITE);
        } else if (!system.rename(pathOf(draft), target)) {
            throw new IOException("it could not be stored as " + target);
        }
    }

    /** Clears away what killed tasks and failed checks left. */
    void deleteDrafts() throws IOException {
        system.delete(pathOf(DRAFTS), true);
    }

    private Path pathOf(String name) {
        // Parsed as one string, a name with a colon would pass for a scheme.
        return name.isEmpty() ? root : new Path(root, new Path(null, null, "./" + name));
    }
}
