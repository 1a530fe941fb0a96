package org.intarsia.bench;

import org.intarsia.bench.example.ExampleCommand;
import org.intarsia.bench.fuzz.FuzzCommand;
import org.intarsia.bench.papers.PapersCommand;
import org.intarsia.bench.peers.EffortsCommand;
import org.intarsia.bench.peers.PeersCommand;
import org.intarsia.cli.Program;
import org.intarsia.cli.io.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The bench command. */
@Command(usageHelpWidth = 100, description = "Measures Intarsia, and makes the pictures that its documents show.")
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(program().run(Streams.ofProcess(), arguments));
    }

    public static Program program() {
        Program program = new Program("bench", Main::new);
        program.with("peers", PeersCommand::new);
        program.with("efforts", EffortsCommand::new);
        program.with("papers", PapersCommand::new);
        program.with("example", ExampleCommand::new);
        program.with("fuzz", FuzzCommand::new);
        return program;
    }
}
