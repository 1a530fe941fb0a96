package org.intarsia.entropy;

/** Coded data breaks the format. The API reports it as its own public exception. */
public final class BadDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadDataException(String reason) {
        super(reason);
    }

    public static void require(boolean holds, String reason) {
        if (!holds) {
            throw new BadDataException(reason);
        }
    }
}
