package org.intarsia.cli;

import java.io.IOException;
import org.intarsia.cli.io.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the subcommands share: the layout of their help, and how they are run. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExamples:%n")
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Returns the exit code. A {@code Failure} gives 1 and a {@code UsageException} 2, each with one line. */
    protected abstract int run(Streams streams) throws IOException;
}
