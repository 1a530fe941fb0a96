package org.intarsia.entropy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the tables that models start from. They are resources of the library, and part of the format. */
public final class FittedTables {
    private FittedTables() {}

    /** The bytes of the table that lies beside a class. */
    public static byte[] read(Class<?> owner, String name) {
        try (InputStream stream = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return stream.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
