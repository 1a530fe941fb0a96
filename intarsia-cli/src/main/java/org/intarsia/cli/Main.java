package org.intarsia.cli;

import org.intarsia.cli.io.Streams;
import picocli.CommandLine.Command;

/** The intarsia command. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        usageHelpWidth = 100,
        description = "A region-based image codec. Nothing is lost unless you ask for it.",
        commandListHeading = "%nCommands, each with its own --help:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  intarsia encode mask.png                    exact, into mask.ita",
            "  intarsia encode photo.jpg --quality 75      lossy",
            "  intarsia decode coded/ -o pictures/         a whole tree",
            "%nExit codes: 0 success, 1 bad input or failure, 2 bad usage."
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(program().run(Streams.ofProcess(), arguments));
    }

    public static Program program() {
        return new Program("intarsia", Main::new)
                .with("encode", EncodeCommand::new)
                .with("decode", DecodeCommand::new)
                .with("info", InfoCommand::new)
                .with("view", ViewCommand::new)
                .with("compare", CompareCommand::new)
                .with("segment", SegmentCommand::new)
                .with("fill", FillCommand::new)
                .with("drop", DropCommand::new)
                .with("report", ReportCommand::new)
                .with("completion", CompletionCommand::new);
    }
}
