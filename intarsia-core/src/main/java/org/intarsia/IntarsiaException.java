package org.intarsia;

import java.io.IOException;
import java.util.function.Supplier;
import org.intarsia.entropy.BadDataException;

/** Data cannot be read: it is foreign, truncated, damaged, over a limit, or needs a newer version. */
public final class IntarsiaException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception whose message is one line that gives the cause. */
    public IntarsiaException(String reason) {
        super(reason);
    }

    /** Makes an exception that keeps the failure behind it. */
    public IntarsiaException(String reason, Throwable cause) {
        super(reason, cause);
    }

    /** Runs work on untrusted bytes, and reports their faults as this exception. */
    static <T> T reading(Supplier<T> work) throws IntarsiaException {
        try {
            return work.get();
        } catch (BadDataException bad) {
            throw new IntarsiaException(String.valueOf(bad.getMessage()), bad);
        }
    }
}
