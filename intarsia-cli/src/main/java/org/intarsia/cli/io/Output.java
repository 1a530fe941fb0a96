package org.intarsia.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.jspecify.annotations.Nullable;

/** A file that appears whole or not at all; or a pipe, a device or standard output, which is written as it stands. */
public final class Output {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_LINKS = 40;
    private static final String TAKEN = "it exists already; --force replaces it";

    /** What goes into an output. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;

        /** For a file, where it is possible to go back. */
        default void writeTo(SeekableByteChannel channel) throws IOException {
            OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
            writeTo(stream);
            stream.flush();
        }
    }

    /** Judges the bytes of an output before they appear, and throws if they are wrong. */
    public interface Check {
        void accept(byte[] written) throws IOException;
    }

    /** Judges a draft of an output. */
    public interface FileCheck {
        void accept(Path draft) throws IOException;
    }

    private final @Nullable Path path;
    private final Streams streams;
    private final boolean replace;
    private final Consumer<Notice> notices;

    private Output(@Nullable Path path, Streams streams, boolean replace, Consumer<Notice> notices) {
        this.path = path;
        this.streams = streams;
        this.replace = replace;
        this.notices = notices;
    }

    public static Output standard(Streams streams) {
        return new Output(null, streams, false, Notice.IGNORE);
    }

    public static Output of(Path path, Streams streams, boolean replace) {
        return descriptorOf(path).equals("1") ? standard(streams) : new Output(path, streams, replace, Notice.IGNORE);
    }

    /** Another file, under the same rules. */
    public Output at(Path other) {
        return new Output(other, streams, replace, notices);
    }

    /** The same output, with a listener for what it cannot keep. */
    public Output telling(Consumer<Notice> listener) {
        return new Output(path, streams, replace, listener);
    }

    public Consumer<Notice> notices() {
        return notices;
    }

    public String name() {
        return path == null ? "standard output" : path.toString();
    }

    /** Null for standard output. */
    public @Nullable Path path() {
        return path;
    }

    /** Whether writing would replace something. */
    public boolean exists() {
        return path != null && Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !isStream(path);
    }

    /** Fails now, before the work, if writing is bound to. */
    public void checkFree() throws Failure {
        if (path != null && Files.isDirectory(path)) {
            throw new Failure(name(), "it is a folder, not a file");
        }
        if (!replace && exists()) {
            throw new Failure(name(), TAKEN);
        }
    }

    public void write(byte[] bytes) throws Failure {
        Failure.blame(name(), () -> write(stream -> stream.write(bytes)));
    }

    public long write(Content content) throws IOException {
        return write(content, null);
    }

    /**
     * Returns the size. What is checked is read back from a draft, which for a stream lies in the temporary folder.
     *
     * @throws IntarsiaException as it is, since bad data is the fault of an input
     */
    public long write(Content content, @Nullable FileCheck check) throws IOException {
        try {
            if (path != null && !isStream(path)) {
                checkFree();
                return AtomicFile.write(path, replace, content, check, notices);
            }
            return check == null ? writeStream(content) : writeStream(content, check);
        } catch (IntarsiaException bad) {
            throw bad;
        } catch (FileAlreadyExistsException inTheWay) {
            throw exists() ? new Failure(name(), TAKEN) : Failure.of(name(), inTheWay);
        } catch (IOException | IllegalArgumentException thrown) {
            throw Failure.of(name(), thrown);
        }
    }

    private long writeStream(Content content, FileCheck check) throws IOException {
        Path draft = Files.createTempFile("intarsia", null);
        draft.toFile().deleteOnExit();
        try {
            try (SeekableByteChannel channel = Files.newByteChannel(draft, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
            }
            check.accept(draft);
            return writeStream(stream -> Files.copy(draft, stream));
        } finally {
            Files.delete(draft);
        }
    }

    private long writeStream(Content content) throws IOException {
        if (path == null) {
            return CountingStream.sizeOf(content, streams.out());
        }
        // Opening a descriptor by its name starts a file again, unless it is opened for appending.
        OpenOption mode = Files.isRegularFile(path) ? StandardOpenOption.APPEND : StandardOpenOption.WRITE;
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(path, mode))) {
            return CountingStream.sizeOf(content, stream);
        }
    }

    private static boolean isStream(Path path) {
        return Files.exists(path)
                && !Files.isDirectory(path)
                && (!Files.isRegularFile(path) || !descriptorOf(path).isEmpty());
    }

    /** The number of the open file that a path such as /dev/stdout stands for, through any links; empty for others. */
    private static String descriptorOf(Path path) {
        try {
            Path at = path.toAbsolutePath();
            for (int links = 0; links < MOST_LINKS && at.getParent() != null && Files.exists(at); links++) {
                Path folder = at.getParent().toRealPath();
                if (folder.endsWith("fd")
                        && (folder.equals(Path.of("/dev/fd"))
                                || folder.startsWith(
                                        "/proc/" + ProcessHandle.current().pid()))) {
                    return String.valueOf(at.getFileName());
                }
                if (!Files.isSymbolicLink(at)) {
                    break;
                }
                at = folder.resolve(Files.readSymbolicLink(at));
            }
            return "";
        } catch (IOException unreadable) {
            return "";
        }
    }
}
