package org.intarsia.cli.io;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file, a named pipe or standard input. It is read once. */
public final class Input {
    /** The argument that stands for standard input or output. */
    public static final String STANDARD = "-";

    private static final long MAX_BYTES = Integer.MAX_VALUE - 8;

    private final String name;
    private final @Nullable Path path;
    private final Failure.Attempt<byte[]> reading;

    private Input(String name, @Nullable Path path, Failure.Attempt<byte[]> reading) {
        this.name = name;
        this.path = path;
        this.reading = reading;
    }

    public static Input of(String argument, Streams streams) throws Failure {
        return argument.equals(STANDARD)
                ? new Input("standard input", null, streams.in()::readAllBytes)
                : of(pathOf(argument));
    }

    public static Input of(Path path) {
        return new Input(path.toString(), path, () -> {
            if (Files.isDirectory(path)) {
                throw new Failure(path.toString(), "it is a folder, not a file");
            }
            if (Files.size(path) > MAX_BYTES) {
                throw new Failure(path.toString(), "it is larger than 2 GiB");
            }
            if (Files.isRegularFile(path)) {
                return Files.readAllBytes(path);
            }
            // A channel's stream asks for a position, which a pipe lacks.
            try (InputStream pipe = new FileInputStream(path.toFile())) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                pipe.transferTo(bytes);
                return bytes.toByteArray();
            }
        });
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
        return path;
    }

    public byte[] read() throws Failure {
        return Failure.blame(name, reading);
    }
}
