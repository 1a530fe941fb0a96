package org.intarsia.cli.io;

import java.util.function.Supplier;

/** The command line asks for something that cannot be. It ends the command, before any work, with exit code 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String reason) {
        super(reason);
    }

    public static void require(boolean holds, String reason) {
        if (!holds) {
            throw new UsageException(reason);
        }
    }

    /** Builds the library's options from flags, so that what it refuses counts as bad usage. */
    public static <T> T checking(Supplier<T> options) {
        try {
            return options.get();
        } catch (IllegalArgumentException refused) {
            throw new UsageException(String.valueOf(refused.getMessage()));
        }
    }
}
