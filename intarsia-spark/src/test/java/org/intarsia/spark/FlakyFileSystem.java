package org.intarsia.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;

/** The local disk under the scheme flaky, which fails tasks in one way, so many times. */
public final class FlakyFileSystem extends RawLocalFileSystem {
    enum Fault {
        LIST,
        OPEN,
        READ,
        STORE_WRONG_BYTES,
        RENAME
    }

    private static final AtomicInteger LEFT = new AtomicInteger();
    private static volatile Fault armed;

    static void arm(Fault fault, int times) {
        armed = fault;
        LEFT.set(times);
    }

    static int faultsLeft() {
        return LEFT.get();
    }

    @Override
    public URI getUri() {
        return URI.create("flaky:///");
    }

    @Override
    public FileStatus[] listStatus(Path folder) throws IOException {
        if (strikes(Fault.LIST)) {
            throw new IOException("timed out");
        }
        return super.listStatus(folder);
    }

    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
        if (strikes(Fault.OPEN)) {
            throw new FileNotFoundException(file + " (Too many open files)");
        }
        if (file.toString().contains(Draft.FOLDER) && strikes(Fault.STORE_WRONG_BYTES)) {
            Files.write(
                    pathToFile(file).toPath(), new byte[(int) pathToFile(file).length()]);
        }
        return new FSDataInputStream(super.open(file, bufferSize).getWrappedStream()) {
            @Override
            public long getPos() throws IOException {
                if (strikes(Fault.READ)) {
                    throw new IOException("connection reset");
                }
                return super.getPos();
            }
        };
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        return !strikes(Fault.RENAME) && super.rename(from, to);
    }

    private static boolean strikes(Fault fault) {
        return fault == armed && TaskContext.get() != null && LEFT.getAndUpdate(left -> Math.max(0, left - 1)) > 0;
    }
}
