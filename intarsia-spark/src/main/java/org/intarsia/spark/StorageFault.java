package org.intarsia.spark;

import java.io.IOException;

/** A fault of a file system, which says nothing about the file and may pass. It fails the task, and Spark tries again. */
final class StorageFault extends IOException {
    private static final long serialVersionUID = 1L;

    StorageFault(String file, Throwable cause) {
        super(file + ": " + (cause.getMessage() == null ? cause : cause.getMessage()), cause);
    }
}
