package org.intarsia.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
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

    @Option(
            names = "--no-data",
            paramLabel = "V",
            description = "Pixels equal to V are missing. Default: what the file declares.")
    private @Nullable Double noData;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (the default), pursuit, object-pursuit, dirichlet or rbf.")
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
        Picture holes = mask == null ? null : Pictures.read(Input.of(mask, streams), batch.limits());
        Partition objects = partition == null ? null : objects(partition, streams);
        return batch.run(streams, Pictures.PICTURE_EXTENSIONS, List.of(named), task -> {
            Picture picture = task.picture();
            FillOptions options = missing(picture, holes).withMethod(method).withExecution(task.execution());
            Picture filled = Intarsia.fill(picture, objects == null ? options : options.withPartition(objects));
            return new Outcome(Pictures.write(filled, destination.extension(), task.output()), Words.shape(filled));
        });
    }

    private Partition objects(String name, Streams streams) throws Failure {
        Picture labels = Pictures.read(Input.of(name, streams), batch.limits());
        return Failure.blame(name, () -> Partition.of(labels));
    }

    private FillOptions missing(Picture picture, @Nullable Picture holes) {
        OptionalDouble value = noData != null
                ? OptionalDouble.of(NoData.asStored(noData, picture))
                : picture.metadata().noDataSample(picture.bits(), picture.isFloat());
        if (holes != null) {
            return value.isEmpty()
                    ? FillOptions.mask(holes)
                    : FillOptions.mask(holes).withNoData(value.getAsDouble());
        }
        return FillOptions.noData(
                value.orElseThrow(() -> new UsageException("say which pixels are missing, with --mask or --no-data")));
    }
}
