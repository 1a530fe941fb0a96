package org.intarsia.cli.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.intarsia.IntarsiaException;

/** A fault whose message names the file and the cause. It ends the command with exit code 1. */
public final class Failure extends IOException {
    private static final long serialVersionUID = 1L;
    private static final long MEBIBYTE = 1 << 20;

    /** Work on one file. */
    public interface Attempt<T> {
        T run() throws IOException;
    }

    public Failure(String file, String reason) {
        super(file + ": " + reason);
    }

    /** Runs some work, and lays whatever goes wrong at this file's door, unless it names another. */
    public static <T> T blame(String file, Attempt<T> attempt) throws Failure {
        try {
            return attempt.run();
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            throw of(file, thrown);
        }
    }

    public static Failure of(String file, Throwable thrown) {
        if (thrown instanceof Failure named) {
            return named;
        }
        Failure failure = new Failure(file, reason(thrown));
        failure.initCause(thrown);
        return failure;
    }

    /** The cause in plain words, without the file's name. */
    public static String reason(Throwable thrown) {
        if (thrown instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return reason(unchecked.getCause());
        }
        if (thrown instanceof OutOfMemoryError) {
            long heap = Runtime.getRuntime().maxMemory() / MEBIBYTE;
            return "it does not fit in a heap of " + heap + " MiB; raise that, as in JAVA_OPTS=-Xmx"
                    + (4 * heap / 1024 + 1) + "g, or use fewer --threads";
        }
        if (thrown instanceof FileSystemException refusal) {
            return reasonOfFileSystem(refusal);
        }
        if (isOverALimit(thrown) && !String.valueOf(thrown.getMessage()).contains("--max-")) {
            String reason = String.valueOf(thrown.getMessage());
            return reason + "; " + (reason.contains("metadata") ? "--max-metadata" : "--max-pixels") + " lifts it";
        }
        if (thrown instanceof IOException
                || thrown instanceof IllegalArgumentException
                || thrown instanceof UsageException) {
            return Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return "a fault in Intarsia itself: " + thrown + (trace.length > 0 ? " in " + trace[0] : "");
    }

    public static boolean isOverALimit(Throwable thrown) {
        return thrown instanceof IntarsiaException
                && String.valueOf(thrown.getMessage()).contains("over the limit");
    }

    private static String reasonOfFileSystem(FileSystemException refusal) {
        if (refusal instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (refusal instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (refusal instanceof FileSystemLoopException) {
            return "a link leads back to a folder above it";
        }
        if (refusal instanceof FileAlreadyExistsException) {
            return refusal.getFile() + " is in the way";
        }
        return Objects.requireNonNullElse(refusal.getReason(), refusal.toString());
    }
}
