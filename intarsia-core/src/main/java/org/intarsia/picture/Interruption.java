package org.intarsia.picture;

import java.util.concurrent.CancellationException;

/** Lets long loops honour {@link Thread#interrupt()}. */
public final class Interruption {
    private Interruption() {}

    /** Throws if the thread was interrupted, and leaves its flag set. Cheap enough to call once a row. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
