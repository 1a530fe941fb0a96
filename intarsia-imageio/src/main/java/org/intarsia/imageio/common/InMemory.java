package org.intarsia.imageio.common;

import java.io.IOException;
import org.intarsia.IntarsiaException;

/** Runs readers of channels on a file in memory, where the only fault can be in the data. */
public final class InMemory {
    /** Work on a file. */
    public interface Reading<T> {
        T run() throws IOException;
    }

    private InMemory() {}

    public static <T> T read(Reading<T> reading) throws IntarsiaException {
        try {
            return reading.run();
        } catch (IntarsiaException bad) {
            throw bad;
        } catch (IOException other) {
            throw new IntarsiaException(String.valueOf(other.getMessage()), other);
        }
    }
}
