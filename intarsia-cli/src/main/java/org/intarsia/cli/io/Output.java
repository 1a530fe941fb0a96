package org.intarsia.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A file that appears whole or not at all; or a pipe, a device or standard output, which is written as it stands. */
public final class Output {
    /** What goes into an output. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Judges the bytes of an output before they appear, and throws if they are wrong. */
    public interface Check {
        void accept(byte[] written) throws IOException;
    }

    private final @Nullable Path path;
    private final Streams streams;
    private final boolean replace;

    private Output(@Nullable Path path, Streams streams, boolean replace) {
        this.path = path;
        this.streams = streams;
        this.replace = replace;
    }

    public static Output standard(Streams streams) {
        return new Output(null, streams, false);
    }

    public static Output of(Path path, Streams streams, boolean replace) {
        return new Output(path, streams, replace);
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
            throw new Failure(name(), "it exists already; --force replaces it");
        }
    }

    public void write(byte[] bytes) throws Failure {
        write(stream -> stream.write(bytes));
    }

    public void write(Content content) throws Failure {
        write(content, null);
    }

    /** A file is read back for the check; a stream's bytes are checked before they leave. */
    public void writeChecked(byte[] bytes, Check check) throws IOException {
        if (path == null || isStream(path)) {
            check.accept(bytes);
            write(bytes);
        } else {
            write(stream -> stream.write(bytes), check);
        }
    }

    private void write(Content content, @Nullable Check check) throws Failure {
        try {
            if (path == null) {
                content.writeTo(streams.out());
                streams.out().flush();
            } else if (isStream(path)) {
                try (OutputStream stream =
                        new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.WRITE))) {
                    content.writeTo(stream);
                }
            } else {
                checkFree();
                AtomicFile.write(path, replace, content, check);
            }
        } catch (IOException | IllegalArgumentException thrown) {
            throw Failure.of(name(), thrown);
        }
    }

    private static boolean isStream(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }
}
