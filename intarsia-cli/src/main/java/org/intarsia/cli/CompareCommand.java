package org.intarsia.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.intarsia.ArraySource;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.cli.flags.LimitFlags;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.measure.Comparison;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.text.Json;
import org.intarsia.cli.text.Table;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Measure how two pictures or stacks differ: PSNR, largest error and changed pixels.",
        footer = {"  intarsia compare photo.png photo.ita", "  intarsia compare depth.png back.png --json"})
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "Any file that encode reads, .ita, or a folder of frames.")
    private String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "Another, of the same size and sample type.")
    private String second = "";

    @Option(names = "--json", description = "Print one JSON object, for scripts.")
    private boolean json;

    @Mixin
    private LimitFlags limitFlags = new LimitFlags();

    @Override
    protected int run(Streams streams) throws IOException {
        UsageException.require(
                !first.equals(Input.STANDARD) || !second.equals(Input.STANDARD),
                "only one picture can come from standard input");
        Limits limits = limitFlags.toLimits();
        try (ArraySource a = open(first, streams, limits);
                ArraySource b = open(second, streams, limits)) {
            Comparison comparison =
                    Failure.blame(first + " and " + second, () -> new Comparison(a, b, OptionalDouble.empty()));
            Difference difference = comparison.difference();
            streams.print(json ? toJson(difference) : toText(difference, comparison.pixels()));
        }
        return 0;
    }

    /** What a reader drops has no bearing on the samples, but what it converts does. */
    private static ArraySource open(String argument, Streams streams, Limits limits) throws Failure {
        Input input = Input.of(argument, streams);
        return Failure.blame(
                input.name(),
                () -> Pictures.openStack(input, limits, notice -> {
                    if (notice.effect() != Notice.Effect.DROPPED) {
                        streams.err().println(Words.printable(input.name() + ": " + notice.message()));
                    }
                }));
    }

    private static String toJson(Difference difference) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("identical", difference.changedPixels() == 0);
        facts.put("psnr", difference.psnr());
        facts.put("mse", difference.meanSquaredError());
        facts.put("max_error", difference.maxError());
        facts.put("changed_pixels", difference.changedPixels());
        return Json.of(facts);
    }

    private static String toText(Difference difference, long pixels) {
        long changed = difference.changedPixels();
        return new Table()
                .row("identical", changed == 0 ? "yes" : "no")
                .row("PSNR", difference.meanSquaredError() == 0 ? "infinite" : Words.decibels(difference.psnr()))
                .row("MSE", Words.fixed(difference.meanSquaredError(), 4))
                .row("max error", Words.plain(difference.maxError()))
                .row("changed pixels", Words.grouped(changed) + " (" + Words.percent(changed, pixels) + ")")
                .toString();
    }
}
