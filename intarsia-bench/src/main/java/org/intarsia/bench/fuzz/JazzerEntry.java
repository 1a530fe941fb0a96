package org.intarsia.bench.fuzz;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class that Jazzer is pointed at. Its one argument names the target. */
public final class JazzerEntry {
    /** Jazzer calls static methods only, and one process fuzzes one target. */
    private static @Nullable FuzzTarget target;

    private JazzerEntry() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = FuzzTarget.all().get(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Objects.requireNonNull(target).accept(input);
    }
}
