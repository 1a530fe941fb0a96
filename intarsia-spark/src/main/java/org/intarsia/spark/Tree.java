package org.intarsia.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.ParentNotDirectoryException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.security.AccessControlException;
import org.intarsia.cli.io.Failure.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * A folder on a Hadoop file system. Its files are named relative to it, with slashes. Whatever goes wrong is a {@link
 * StorageFault}, unless trying again cannot help: an input that is gone or forbidden, or a file where a folder must be.
 */
final class Tree {
    /** Work without a result. */
    interface Step {
        void run() throws IOException;
    }

    private final FileSystem system;
    private final Path root;
    private volatile @Nullable StorageFault fault;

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

    /** The last part of that name. */
    String ownName() {
        return root.getName();
    }

    String nameOf(String file) {
        return pathOf(file).toString();
    }

    boolean isFolder(String name) throws IOException {
        return exists(name)
                && reading(name, () -> system.getFileStatus(pathOf(name))).isDirectory();
    }

    boolean exists(String name) throws IOException {
        return reading(name, () -> system.exists(pathOf(name)));
    }

    List<FileStatus> list(String folder) throws IOException {
        return reading(folder, () -> {
            List<FileStatus> all = new ArrayList<>();
            for (RemoteIterator<FileStatus> children = system.listStatusIterator(pathOf(folder));
                    children.hasNext(); ) {
                all.add(children.next());
            }
            return all;
        });
    }

    /** Where a folder lies on this machine's disks, if it does, be it through a mount table. */
    Optional<java.nio.file.Path> onDisk(String folder) throws IOException {
        boolean mounted = "viewfs".equals(root.toUri().getScheme());
        return local(mounted ? reading(folder, () -> system.resolvePath(pathOf(folder))) : pathOf(folder));
    }

    long size(String file) throws IOException {
        return reading(file, () -> system.getFileStatus(pathOf(file)).getLen());
    }

    SeekableByteChannel open(String file) throws IOException {
        long size = size(file);
        return new HadoopChannel(this, file, reading(file, () -> system.open(pathOf(file))), size);
    }

    byte[] read(String file) throws IOException {
        try (InputStream in = Channels.newInputStream(open(file))) {
            return in.readAllBytes();
        }
    }

    FSDataOutputStream create(String file) throws IOException {
        return guarded(file, () -> system.create(pathOf(file), false));
    }

    /** Gives a file another name, in place of any file that has it. */
    void move(String from, String to) throws IOException {
        Path target = pathOf(to);
        run(to, () -> {
            system.mkdirs(target.getParent());
            if (system instanceof RawLocalFileSystem) {
                // Hadoop would hold the new bytes to the checksum that it kept of the old ones.
                system.delete(new Path(target.getParent(), relative("." + target.getName() + ".crc")), false);
            }
            if (!(system instanceof RawLocalFileSystem) && system.exists(target)) {
                // Only a local rename replaces a file unasked.
                FileContext.getFileContext(system.getUri(), system.getConf())
                        .rename(pathOf(from), target, Options.Rename.OVERWRITE);
            } else if (!system.rename(pathOf(from), target)) {
                throw new IOException("it could not be given its name");
            }
        });
    }

    void delete(String name) throws IOException {
        guarded(name, () -> system.delete(pathOf(name), true));
    }

    /** Throws the first fault of the storage again, in case a reader took it for damage or passed over it. */
    void checkSound() throws StorageFault {
        StorageFault first = fault;
        if (first != null) {
            throw first;
        }
    }

    <T> T reading(String name, Attempt<T> attempt) throws IOException {
        try {
            return attempt.run();
        } catch (AccessControlException | AccessDeniedException forbidden) {
            throw new IOException("permission denied", forbidden);
        } catch (FileNotFoundException unopened) {
            // A local disk says this for any cause, such as too many open files.
            if (!guarded(name, () -> system.exists(pathOf(name)))) {
                throw new IOException("no such file or folder", unopened);
            }
            if (local(pathOf(name)).filter(path -> !Files.isReadable(path)).isPresent()) {
                throw new IOException("permission denied", unopened);
            }
            throw noted(name, unopened);
        } catch (IOException | RuntimeException | FSError thrown) {
            throw noted(name, thrown);
        }
    }

    <T> T guarded(String name, Attempt<T> attempt) throws IOException {
        try {
            return attempt.run();
        } catch (ParentNotDirectoryException | FileAlreadyExistsException inTheWay) {
            throw new IOException("a file is in the way of " + nameOf(name), inTheWay);
        } catch (IOException | RuntimeException | FSError thrown) {
            throw noted(name, thrown);
        }
    }

    void run(String name, Step step) throws IOException {
        guarded(name, () -> {
            step.run();
            return name;
        });
    }

    StorageFault noted(String name, Throwable cause) {
        StorageFault first = fault;
        if (first == null) {
            first = cause instanceof StorageFault named ? named : new StorageFault(nameOf(name), cause);
            fault = first;
        }
        return first;
    }

    private static Optional<java.nio.file.Path> local(Path path) {
        return "file".equals(path.toUri().getScheme())
                ? Optional.of(java.nio.file.Path.of(path.toUri().getPath()))
                : Optional.empty();
    }

    private Path pathOf(String name) {
        return name.isEmpty() ? root : new Path(root, relative(name));
    }

    /** Parsed as one string, a name with a colon would pass for a scheme. */
    private static Path relative(String name) {
        return new Path(null, null, "./" + name);
    }
}
