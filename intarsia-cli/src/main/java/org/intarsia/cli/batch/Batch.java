package org.intarsia.cli.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.Limits;
import org.intarsia.cli.flags.LimitFlags;
import org.intarsia.cli.flags.ThreadFlag;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that turns files into files, as a picocli mixin, and the running of them. */
public final class Batch {
    @Parameters(
            paramLabel = "IN",
            arity = "1..*",
            description = "Files; folders, whose trees are mirrored; or - for standard input.")
    private List<String> inputs = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A file, a folder ending in /, or - for standard output. Default: beside each input.")
    private @Nullable String output;

    @Option(
            names = {"-f", "--force"},
            description = "Replace outputs that exist.")
    private boolean force;

    @Option(names = "--skip-existing", description = "Leave outputs that exist, to resume a batch.")
    private boolean skipExisting;

    @Option(names = "--quiet", description = "Print errors only.")
    private boolean quiet;

    @Mixin
    private ThreadFlag threads = new ThreadFlag();

    @Mixin
    private LimitFlags limits = new LimitFlags();

    /** Where -o points, for outputs with this extension. */
    public Destination destination(String extension) {
        return new Destination(output, extension);
    }

    public Limits limits() {
        return limits.toLimits();
    }

    /**
     * Converts every input, names those that fail, and returns the exit code.
     *
     * @param extensions which files to take from a folder
     */
    public int run(Streams streams, Set<String> extensions, List<Destination> destinations, Conversion conversion)
            throws Failure {
        return run(streams, () -> new Plan(streams, destinations, force).ofFiles(inputs, extensions), conversion);
    }

    /** Converts each folder as a whole, or else all the files together. */
    public int runStacks(Streams streams, List<Destination> destinations, Conversion conversion) throws Failure {
        return run(streams, () -> new Plan(streams, destinations, force).ofStacks(inputs), conversion);
    }

    /** The folder that -o names, if there is just one input, and that is a file. */
    public Optional<Path> ownFolder() throws Failure {
        boolean own = output != null
                && inputs.size() == 1
                && destination("").derivesNames()
                && !Files.isDirectory(Input.pathOf(inputs.get(0)));
        return own && output != null ? Optional.of(Input.pathOf(output)) : Optional.empty();
    }

    private interface Planning {
        Plan make() throws Failure;
    }

    private int run(Streams streams, Planning planning, Conversion conversion) throws Failure {
        UsageException.require(!force || !skipExisting, "--force and --skip-existing exclude each other");
        int threadCount = threads.count();
        Limits allowed = limits();
        Plan plan = planning.make();
        boolean watched = !quiet && streams.terminal().shows(Streams.Terminal.ERR);
        try (ProgressBar bar = new ProgressBar(streams.err(), plan.jobs().size(), watched)) {
            Tally tally = new Tally(bar, quiet);
            plan.failures().forEach(tally::failed);
            new Runner(conversion, allowed, threadCount, skipExisting, bar, tally).run(plan.jobs());
            return tally.finish(plan.passedOver());
        }
    }
}
