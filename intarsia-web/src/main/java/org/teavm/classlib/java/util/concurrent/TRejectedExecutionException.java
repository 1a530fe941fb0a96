package org.teavm.classlib.java.util.concurrent;

/** Never thrown, but a handler of a missing class makes the module invalid. */
public final class TRejectedExecutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
