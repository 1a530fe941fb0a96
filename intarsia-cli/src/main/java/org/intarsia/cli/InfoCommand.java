package org.intarsia.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.ArrayReader;
import org.intarsia.DecodeOptions;
import org.intarsia.Inspection;
import org.intarsia.Intarsia;
import org.intarsia.Limits;
import org.intarsia.cli.flags.LimitFlags;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.text.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check an .ita file, and show its size, coders, regions and layers.",
        footer = {"  intarsia info mask.ita", "  intarsia info mask.ita --json"})
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "IN", description = "A file, or - for standard input.")
    private String file = "";

    @Option(names = "--json", description = "Print one JSON object, for scripts.")
    private boolean json;

    @Mixin
    private LimitFlags limitFlags = new LimitFlags();

    @Override
    protected int run(Streams streams) throws IOException {
        Limits limits = limitFlags.toLimits();
        Input input = Input.of(file, streams);
        Description description = Failure.blame(input.name(), () -> describe(input, limits));
        streams.print(json ? description.toJson() : description.toText());
        return 0;
    }

    private static Description describe(Input input, Limits limits) throws IOException {
        if (!Pictures.isPlainFile(input.head())) {
            return new Description(input.name(), Intarsia.inspect(input.read(), limits), 1, List.of());
        }
        try (ArrayReader reader = input.openCoded(DecodeOptions.DEFAULT.withLimits(limits))) {
            Inspection inspection = reader.inspect();
            List<String> names = new ArrayList<>();
            for (int frame = 0;
                    frame < reader.layout().frames()
                            && (frame == 0 || !names.get(0).isEmpty());
                    frame++) {
                names.add(reader.frameInfo(frame).name().orElse(""));
            }
            return new Description(
                    input.name(), inspection, reader.groupLength(), names.get(0).isEmpty() ? List.of() : names);
        }
    }
}
