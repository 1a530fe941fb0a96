package org.intarsia.cli.batch;

import java.io.IOException;

/** What a command does with one input. It runs on many threads, and may be run again after it has thrown. */
public interface Conversion {
    Outcome convert(Task task) throws IOException;
}
