package org.intarsia.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.cli.flags.LimitFlags;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.text.Json;
import org.intarsia.cli.text.Table;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Measure how two pictures differ: PSNR, largest error and changed pixels.",
        footer = {"  intarsia compare photo.png photo.ita", "  intarsia compare depth.png back.png --json"})
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "A picture in any format that encode reads, or .ita.")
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
        Picture a = Pictures.read(Input.of(first, streams), limits);
        Picture b = Pictures.read(Input.of(second, streams), limits);
        Difference difference = Failure.blame(first + " and " + second, () -> Difference.between(a, b));
        streams.print(json ? toJson(difference) : toText(difference, (long) a.width() * a.height()));
        return 0;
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
