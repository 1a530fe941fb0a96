package org.intarsia.cli.flags;

import org.intarsia.cli.io.UsageException;
import picocli.CommandLine.Option;

/** How many threads a command may keep busy. */
public final class ThreadFlag {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all cores. The output does not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public int count() {
        UsageException.require(threads >= 1, "--threads must be at least 1, not " + threads);
        return threads;
    }
}
