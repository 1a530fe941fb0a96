package org.intarsia.cli.io;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import org.intarsia.ArrayReader;
import org.intarsia.DecodeOptions;
import org.intarsia.cli.batch.FolderScan;
import org.intarsia.cli.text.Words;
import org.intarsia.imageio.common.MemoryChannel;
import org.jspecify.annotations.Nullable;

/** A file, a named pipe, standard input, or the pictures of a stack. What comes through a pipe is kept until it is released. */
public final class Input {
    /** The argument that stands for standard input or output. */
    public static final String STANDARD = "-";

    private static final long MAX_BYTES = Integer.MAX_VALUE - 8;

    /** A pipe that brings more is kept in a temporary file. */
    private static final int MOST_HELD = 1 << 24;

    private static final int HEAD_BYTES = 16;

    private final String name;
    private final List<Path> paths;
    private final InputStream standard;
    private byte @Nullable [] held;
    private @Nullable Path spool;

    private Input(String name, List<Path> paths, InputStream standard) {
        this.name = name;
        this.paths = paths;
        this.standard = standard;
    }

    public static Input of(String argument, Streams streams) throws Failure {
        return argument.equals(STANDARD) ? new Input("standard input", List.of(), streams.in()) : of(pathOf(argument));
    }

    public static Input of(Path path) {
        return of(List.of(path));
    }

    /** Files that make one stack. */
    public static Input of(List<Path> paths) {
        Path first = paths.get(0);

        return new Input(
                paths.size() == 1 ? first.toString() : Words.count(paths.size(), "file"),
                paths,
                InputStream.nullInputStream());
    }

    /** The path that an argument names. */
    public static Path pathOf(String argument) throws Failure {
        UsageException.require(!argument.isEmpty(), "a file's name is empty");
        try {
            return Path.of(argument);
        } catch (InvalidPathException invalid) {
            throw new Failure(argument, "not a name that this system or locale can hold");
        }
    }

    public String name() {
        return name;
    }

    /** Null for standard input. */
    public @Nullable Path path() {
        return paths.isEmpty() ? null : paths.get(0);
    }

    public List<Path> paths() {
        return paths;
    }

    /** Whether it is a folder, or several files. */
    public boolean isMany() {
        return paths.size() > 1 || (paths.size() == 1 && Files.isDirectory(paths.get(0)));
    }

    public byte[] read() throws Failure {
        return Failure.blame(name, () -> {
            Path file = file();
            if (file != null && Files.size(file) > MAX_BYTES) {
                throw new Failure(name, "it is larger than 2 GiB");
            }
            return file == null ? Objects.requireNonNull(held) : Files.readAllBytes(file);
        });
    }

    /** Enough to tell the format. */
    public byte[] head() throws Failure {
        return Failure.blame(name, () -> {
            try (InputStream stream = Channels.newInputStream(open())) {
                return stream.readNBytes(HEAD_BYTES);
            }
        });
    }

    public SeekableByteChannel open() throws IOException {
        Path file = file();
        return file == null ? new MemoryChannel(Objects.requireNonNull(held)) : Files.newByteChannel(file);
    }

    public ArrayReader openCoded(DecodeOptions options) throws IOException {
        Path file = file();
        return file == null ? ArrayReader.open(Objects.requireNonNull(held), options) : ArrayReader.open(file, options);
    }

    /** The bytes of the file, or of all the pictures of a stack. */
    public synchronized long size() throws IOException {
        if (!isMany()) {
            Path file = file();
            return file == null ? Objects.requireNonNull(held).length : Files.size(file);
        }
        long size = 0;
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path)
                    ? FolderScan.of(path, Pictures.EXTENSIONS).files()
                    : List.of(path)) {
                size += Files.size(file);
            }
        }
        return size;
    }

    /** Forgets what came through a pipe. */
    public synchronized void release() {
        held = null;
        if (spool != null) {
            spool.toFile().delete();
        }
        spool = null;
    }

    /** The regular file that has the bytes; null if they are held. */
    private synchronized @Nullable Path file() throws IOException {
        if (isMany()) {
            throw new Failure(name, "it is a folder, not a file");
        }
        if (!paths.isEmpty()
                && Files.readAttributes(paths.get(0), BasicFileAttributes.class).isRegularFile()) {
            return paths.get(0);
        }
        if (held == null && spool == null) {
            takePipe();
        }
        return spool;
    }

    private void takePipe() throws IOException {
        if (paths.isEmpty()) {
            take(standard);
            return;
        }
        // The streams of the JDK ask for a position, which a pipe lacks, unless they are buffered.
        try (InputStream pipe =
                new BufferedInputStream(new FileInputStream(paths.get(0).toFile()))) {
            take(pipe);
        }
    }

    private void take(InputStream stream) throws IOException {
        byte[] start = stream.readNBytes(MOST_HELD);
        if (start.length < MOST_HELD) {
            held = start;
            return;
        }
        Path file = Files.createTempFile("intarsia", null);
        file.toFile().deleteOnExit();
        try (OutputStream copy = Files.newOutputStream(file)) {
            copy.write(start);
            stream.transferTo(copy);
        }
        spool = file;
    }
}
