package org.intarsia.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.intarsia.cli.batch.Batch;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.flags.Recipe;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.report.Findings;
import org.intarsia.cli.report.Page;
import org.intarsia.cli.report.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Show what Intarsia would do for a picture, in one self-contained web page.",
        footer = {
            "  intarsia report photo.png -o report.html",
            "  intarsia report depth.png --max-error 2 --no-data 0",
            "  intarsia report photo.png --bpp 0.2 --methods"
        })
final class ReportCommand extends Subcommand {
    @Option(names = "--methods", description = "Add the papers' methods, side by side at the same size. Slow.")
    private boolean methods;

    @Mixin
    private EncodeFlags flags = new EncodeFlags();

    @Mixin
    private Batch batch = new Batch();

    @Override
    protected int run(Streams streams) throws IOException {
        Recipe recipe = flags.toRecipe(name -> Input.of(name, streams).read(), batch.limits());
        return batch.run(streams, Pictures.PICTURE_EXTENSIONS, List.of(batch.destination("html")), task -> {
            Findings findings = new Study(task, flags, recipe, methods).run();
            byte[] page = new Page(findings).toHtml().getBytes(StandardCharsets.UTF_8);
            task.output().write(page);
            return new Outcome(page.length, "a page to open in a browser");
        });
    }
}
