package org.intarsia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intarsia.Intarsia;
import org.intarsia.Limits;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.view.Browser;
import org.intarsia.cli.view.ViewerPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show an .ita file in a browser, in one self-contained page.",
        footer = {
            "  intarsia view mask.ita",
            "  intarsia view volume.ita -o volume.html --no-open     a page to send to someone",
            "  intarsia view -o viewer.html                          an empty viewer, to drop files on"
        })
final class ViewCommand extends Subcommand {
    /** Nothing is decoded here, and the page has limits of its own. */
    private static final Limits ANY_SIZE = new Limits(Long.MAX_VALUE, Limits.DEFAULT.maxMetadataBytes());

    @Parameters(paramLabel = "IN", arity = "0..1", description = "A file, or - for standard input.")
    private @Nullable String file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The page, or - for standard output. Default: a temporary file, whose path is printed.")
    private @Nullable String out;

    @Option(
            names = {"-f", "--force"},
            description = "Replace a page that exists.")
    private boolean force;

    @Option(names = "--no-open", description = "Only write the page. That is the default where there is no desktop.")
    private boolean noOpen;

    @Override
    protected int run(Streams streams) throws IOException {
        Input input = file == null ? null : Input.of(file, streams);
        Output.Content page = input == null ? ViewerPage.bundled().empty() : pageOf(input);
        Output output = output(streams, input == null ? null : input.path());
        output.write(page);
        if (out == null) {
            streams.print(output.name());
        }
        Path path = output.path();
        if (!noOpen && path != null && Files.isRegularFile(path) && Browser.isAvailable()) {
            try {
                Browser.open(path);
            } catch (IOException failure) {
                streams.complain(path + ": written, but no browser could be started: " + Failure.reason(failure));
            }
        }
        return 0;
    }

    private static Output.Content pageOf(Input input) throws IOException {
        Path path = input.path();
        if (path != null && Files.isRegularFile(path)) {
            ViewerPage.checkSize(input.name(), Files.size(path));
        }
        byte[] bytes = input.read();
        ViewerPage.checkSize(input.name(), bytes.length);
        Failure.blame(input.name(), () -> Intarsia.describe(bytes, ANY_SIZE));
        return ViewerPage.bundled()
                .holding(path == null ? input.name() : path.getFileName().toString(), bytes);
    }

    private Output output(Streams streams, @Nullable Path source) throws IOException {
        if (out == null) {
            // A folder of its own keeps the picture from other users.
            Path folder = Failure.blame("the temporary folder", () -> Files.createTempDirectory("intarsia-"));
            return Output.of(folder.resolve("view.html"), streams, false);
        }
        if (out.equals(Input.STANDARD)) {
            return Output.standard(streams);
        }
        Path path = Input.pathOf(out);
        if (source != null && Files.exists(path) && Files.isSameFile(source, path)) {
            throw new Failure(out, "the page would replace the file that it shows");
        }
        return Output.of(path, streams, force);
    }
}
