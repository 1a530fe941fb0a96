package org.intarsia.bench.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.cli.Subcommand;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the papers' tables beside our measurements. */
@Command(
        description = "Run the papers' experiments again, and print their figures beside ours, as Markdown.",
        footer = "  bench papers classic/ --only ausbeck")
public final class PapersCommand extends Subcommand {
    private static final List<Experiment> EXPERIMENTS = List.of(
            new AusbeckSmoothing(),
            AusbeckTables.LENA,
            AusbeckTables.CAMERAMAN,
            ZhaoTable.LENA,
            ZhaoTable.PEPPERS,
            new BrezinaTables("lena256.png", 256, 12, BrezinaTables.PUBLISHED),
            new BrezinaTables("cameraman256.png", 256, 12, BrezinaTables.PUBLISHED),
            new OktemTable("lena512.png", 512),
            new OktemTable("peppers512.png", 512),
            new OktemTable("cameraman256.png", 256),
            new OktemTable("boat512.png", 512),
            LipusTables.LENA,
            LipusTables.PEPPERS);

    @Parameters(
            paramLabel = "DIR",
            description = "A folder with the classic pictures, such as lena256.png; those missing are named.")
    private Path folder = Path.of("");

    @Option(names = "--only", split = ",", paramLabel = "AUTHOR", description = "Only these papers, by first author.")
    private List<String> only = List.of();

    @Override
    protected int run(Streams streams) throws IOException {
        List<String> papers =
                EXPERIMENTS.stream().map(Experiment::paper).distinct().toList();
        UsageException.require(papers.containsAll(only), "--only takes " + String.join(", ", papers));
        boolean failed = false;
        for (Experiment experiment : EXPERIMENTS) {
            if (only.isEmpty() || only.contains(experiment.paper())) {
                failed |= !print(experiment, streams);
            }
        }
        return failed ? 1 : 0;
    }

    private boolean print(Experiment experiment, Streams streams) throws IOException {
        Input input = Input.of(folder.resolve(experiment.file()));
        List<Comparison> comparisons;
        try {
            Picture picture = Pictures.read(input, Limits.DEFAULT);
            comparisons = Failure.blame(input.name(), () -> experiment.run(picture));
        } catch (Failure failure) {
            streams.err().println(Words.printable("bench: " + failure.getMessage()));
            return false;
        }
        for (Comparison comparison : comparisons) {
            streams.print(comparison.toMarkdown());
        }
        return true;
    }
}
