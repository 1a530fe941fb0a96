package org.intarsia.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the tables that models start from. They are resources of the library, and part of the format. */
public final class FittedTables {
    private FittedTables() {}

    /** The bytes of a table, by its path below {@code org/intarsia}. A released table keeps its path. */
    public static byte[] read(String path) {
        try (InputStream stream =
                Objects.requireNonNull(FittedTables.class.getResourceAsStream("/org/intarsia/" + path), path)) {
            return stream.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
