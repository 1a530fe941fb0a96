package org.intarsia;

import java.io.IOException;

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
}
