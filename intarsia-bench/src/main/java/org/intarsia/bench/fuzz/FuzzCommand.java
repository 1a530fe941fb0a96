package org.intarsia.bench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.intarsia.cli.Subcommand;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fuzzes the targets one after another, and prints a line for each. */
@Command(
        description = "Fuzz the container, every decoder and the other formats' readers with Jazzer.",
        footer = {"  bench fuzz --seconds 30", "  bench fuzz container contour-chain"})
public final class FuzzCommand extends Subcommand {
    @Parameters(paramLabel = "TARGET", description = "Default: all of them.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--seconds", paramLabel = "N", description = "The time for each target. Default: 600.")
    private int seconds = 600;

    @Option(
            names = "--folder",
            paramLabel = "FOLDER",
            description =
                    "Where inputs, logs and faults are kept; a later run goes on from them. Default: target/fuzz.")
    private Path folder = Path.of("target", "fuzz");

    @Override
    protected int run(Streams streams) throws IOException {
        Map<String, FuzzTarget> targets = FuzzTarget.all();
        UsageException.require(seconds >= 1, "--seconds must be at least 1, not " + seconds);
        for (String name : names) {
            UsageException.require(
                    targets.containsKey(name), "no target '" + name + "'; use " + String.join(", ", targets.keySet()));
        }
        Specimens specimens = new Specimens();
        boolean clean = true;
        print(streams, "target", "seeds", "executions", "edges", "result");
        for (String name : names.isEmpty() ? targets.keySet() : names) {
            FuzzTarget target = Objects.requireNonNull(targets.get(name));
            List<byte[]> seeds = target.seeds(specimens);
            Path corpus = Files.createDirectories(folder.resolve(name).resolve("corpus"));
            for (int i = 0; i < seeds.size(); i++) {
                Files.write(corpus.resolve("seed-" + i), seeds.get(i));
            }
            JazzerRun run = JazzerRun.of(name, target, folder.resolve(name), seconds);
            print(
                    streams,
                    name,
                    seeds.size(),
                    run.executions(),
                    run.edges(),
                    run.clean() ? "clean" : "FAULT: " + run.log());
            clean &= run.clean();
        }
        return clean ? 0 : 1;
    }

    private static void print(Streams streams, Object... cells) throws IOException {
        streams.print(String.format(Locale.ROOT, "%-18s %6s %11s %6s  %s", cells));
    }
}
