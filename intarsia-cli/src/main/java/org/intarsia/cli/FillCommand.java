package org.intarsia.cli;

import java.io.IOException;
import java.util.List;
import org.intarsia.FillMethod;
import org.intarsia.FillOptions;
import org.intarsia.Intarsia;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.cli.batch.Batch;
import org.intarsia.cli.batch.Destination;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.flags.NoData;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Restore missing pixels from those around them. Known pixels never change.",
        footer = {
            "  intarsia fill photo.png --mask scratches.png -o mended.png",
            "  intarsia fill depth/ --no-data 0 -o dense/"
        })
final class FillCommand extends Subcommand {
    @Option(names = "--mask", paramLabel = "M", description = "A picture that is not zero where pixels are missing.")
    private @Nullable String mask;

    @Option(names = "--no-data", paramLabel = "V", description = "Pixels equal to V are missing.")
    private @Nullable Double noData;

    @Option(names = "--method", paramLabel = "NAME", description = "auto (the default), pursuit, dirichlet or rbf.")
    private FillMethod method = FillMethod.AUTO;

    @Option(names = "--partition", paramLabel = "LABELS", description = "Fill each pixel from its own object alone.")
    private @Nullable String partition;

    @Option(names = "--format", paramLabel = "NAME", description = "Default: by the name of OUT, or else png.")
    private @Nullable String format;

    @Mixin
    private Batch batch = new Batch();

    @Override
    protected int run(Streams streams) throws IOException {
        Destination destination = batch.destination(Pictures.DEFAULT_EXTENSION).forPictures(format);
        Destination named = destination.marked("filled");
        FillOptions options = options(streams);
        return batch.run(streams, Pictures.EXTENSIONS, List.of(named), task -> {
            Picture picture = Pictures.read(task.bytes(), task.limits());
            FillOptions suited = noData == null ? options : options.withNoData(NoData.asStored(noData, picture));
            Picture filled = Intarsia.fill(picture, suited.withExecution(task.execution()));
            return new Outcome(Pictures.write(filled, destination.extension(), task.output()), Words.shape(filled));
        });
    }

    private FillOptions options(Streams streams) throws Failure {
        FillOptions options = holes(streams).withMethod(method);
        if (partition == null) {
            return options;
        }
        Picture labels = Pictures.read(Input.of(partition, streams), batch.limits());
        return options.withPartition(Failure.blame(partition, () -> Partition.of(labels)));
    }

    private FillOptions holes(Streams streams) throws Failure {
        if (mask != null) {
            return FillOptions.mask(Pictures.read(Input.of(mask, streams), batch.limits()));
        }
        if (noData == null) {
            throw new UsageException("say which pixels are missing, with --mask or --no-data");
        }
        return FillOptions.noData(noData);
    }
}
