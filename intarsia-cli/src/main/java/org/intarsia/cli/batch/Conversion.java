package org.intarsia.cli.batch;

import java.io.IOException;

/** What a command does with one input. It runs on many threads, and may be run again after it has thrown. */
public interface Conversion {
    Outcome convert(Task task) throws IOException;

    /** Whether the content decides where the output goes, so that the conversion itself asks {@link Task#needs}. */
    default boolean choosesItsOutputs() {
        return false;
    }
}
