package org.intarsia.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.intarsia.cli.flags.Parsers;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** A command with subcommands. Only the one that is asked for is reflected on, which keeps start-up short. */
public final class Program {
    private final String name;
    private final Supplier<Object> overview;
    private final Map<String, Supplier<Subcommand>> subcommands = new LinkedHashMap<>();

    /** The overview is an annotated object that gives the help and version of the whole. */
    public Program(String name, Supplier<Object> overview) {
        this.name = name;
        this.overview = overview;
    }

    public Program with(String word, Supplier<Subcommand> subcommand) {
        subcommands.put(word, subcommand);
        return this;
    }

    /** The parser of the whole program, with every subcommand. */
    CommandLine parser() {
        CommandLine whole = Parsers.of(overview.get()).setCommandName(name);
        subcommands.forEach((word, subcommand) -> whole.addSubcommand(word, Parsers.of(subcommand.get())));
        return whole;
    }

    /** Returns the exit code: 0 for success, 1 for bad input or failure, 2 for bad usage. */
    public int run(Streams streams, String... arguments) {
        Supplier<Subcommand> chosen = arguments.length == 0 ? null : subcommands.get(arguments[0]);
        CommandLine parser =
                chosen == null ? parser() : Parsers.of(chosen.get()).setCommandName(name + " " + arguments[0]);
        try {
            parser.parseArgs(Arrays.copyOfRange(arguments, chosen == null ? 0 : 1, arguments.length));
            return execute(parser, streams);
        } catch (ParameterException | UsageException misuse) {
            explain(misuse, parser, streams);
            return ExitCode.USAGE;
        } catch (Failure failure) {
            streams.complain(String.valueOf(failure.getMessage()));
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            streams.complain(Failure.reason(thrown));
        }
        return ExitCode.SOFTWARE;
    }

    private static int execute(CommandLine parser, Streams streams) throws IOException {
        if (parser.isUsageHelpRequested()) {
            streams.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
        } else if (parser.isVersionHelpRequested()) {
            streams.print(String.join(" ", parser.getCommandSpec().version()));
        } else if (parser.getCommand() instanceof Subcommand subcommand) {
            return subcommand.run(streams);
        } else {
            streams.err().print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return ExitCode.USAGE;
        }
        return ExitCode.OK;
    }

    private static void explain(RuntimeException misuse, CommandLine parser, Streams streams) {
        String message = String.valueOf(misuse.getMessage());
        // The library names an option as its flag does, but for the dashes.
        String firstWord = message.substring(0, Math.max(0, message.indexOf(' ')));
        boolean namesFlag = parser.getCommandSpec().optionsMap().containsKey("--" + firstWord);
        streams.complain(namesFlag ? "--" + message : message);
        if (misuse instanceof UnmatchedArgumentException unmatched) {
            StringWriter suggestions = new StringWriter();
            unmatched.printSuggestions(new PrintWriter(suggestions));
            streams.err().print(suggestions);
        }
        streams.err().println("Try '" + parser.getCommandName() + " --help'.");
    }
}
