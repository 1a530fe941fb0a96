package org.intarsia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.intarsia.ArrayReader;
import org.intarsia.DecodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.Reception;
import org.intarsia.cli.batch.Batch;
import org.intarsia.cli.batch.Conversion;
import org.intarsia.cli.batch.Destination;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.batch.Task;
import org.intarsia.cli.flags.DecodeFlags;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.text.Losses;
import org.intarsia.cli.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Turn .ita files back into pictures, volumes and folders of frames.",
        footer = {
            "  intarsia decode photo.ita -o photo.png",
            "  intarsia decode coded/ -o pictures/ --format tiff",
            "  intarsia decode scan.ita -o corner.png --crop 0,0,512,512",
            "  intarsia decode clip.ita -o frames/",
            "  intarsia decode brain.ita -o brain.nii.gz"
        })
final class DecodeCommand extends Subcommand {
    @Mixin
    private DecodeFlags flags = new DecodeFlags();

    @Option(
            names = "--labels",
            paramLabel = "OUT",
            description = "Also write the label map that --partition stored, to a file or folder.")
    private @Nullable String labels;

    @Option(
            names = "--lost-mask",
            paramLabel = "OUT",
            description = "With --conceal: also write a mask of the guessed pixels, to a file or folder.")
    private @Nullable String lostMask;

    @Mixin
    private Batch batch = new Batch();

    @Override
    protected int run(Streams streams) throws IOException {
        DecodeOptions options = flags.toOptions();
        List<Destination> destinations = new ArrayList<>();
        destinations.add(batch.destination(Pictures.DEFAULT_EXTENSION).forPictures(flags.format()));
        if (labels != null) {
            destinations.add(new Destination(labels, Pictures.DEFAULT_EXTENSION).forPictures(null));
        }
        if (lostMask != null) {
            UsageException.require(flags.conceals(), "--lost-mask needs --conceal");
            destinations.add(new Destination(lostMask, Pictures.DEFAULT_EXTENSION).forPictures(null));
        }
        return batch.run(streams, Set.of(Pictures.CODED), destinations, new Conversion() {
            @Override
            public Outcome convert(Task task) throws IOException {
                DecodeOptions suited = options.withLimits(task.limits()).withExecution(task.execution());
                return destinations.size() == 1
                                && Pictures.isPlainFile(task.input().head())
                        ? decodeArray(task, suited, destinations.get(0))
                        : decodePicture(task, suited, destinations);
            }

            @Override
            public boolean choosesItsOutputs() {
                return true;
            }
        });
    }

    private Outcome decodeArray(Task task, DecodeOptions options, Destination destination) throws IOException {
        try (ArrayReader reader = task.input().openCoded(options)) {
            Output output = task.output();
            String extension = destination.extension();
            Path planned = output.path();
            if (planned != null && destination.derivesNames()) {
                String stem = planned.toString().substring(0, planned.toString().length() - extension.length() - 1);
                if (flags.givesFolder(reader)) {
                    Path folder = batch.ownFolder().orElse(Path.of(stem));
                    return new FrameFolder(reader, folder, flags.chosenFormat(), task).write();
                }
                if (flags.format() == null) {
                    extension = flags.extensionFor(reader);
                    output = output.at(Path.of(stem + "." + extension));
                }
            }
            return task.needs(List.of(output))
                    ? new Outcome(Pictures.write(reader, extension, output), Words.shape(reader), "", output.name())
                    : Outcome.SKIPPED;
        }
    }

    /** Packets, and the maps that go with a picture, are decoded whole. */
    private Outcome decodePicture(Task task, DecodeOptions options, List<Destination> destinations) throws IOException {
        if (!task.needs(task.outputs())) {
            return Outcome.SKIPPED;
        }
        Reception reception = Intarsia.receive(task.bytes(), options);
        Picture picture = reception.picture();
        Picture map = labels == null
                ? null
                : Intarsia.decodePartition(task.bytes(), options)
                        .orElseThrow(
                                () -> new Failure(task.name(), "it has no labels: it was coded without --partition"))
                        .toPicture();
        long size = Pictures.write(picture, destinations.get(0).extension(), task.output());
        if (map != null) {
            size += Pictures.write(
                    map, destinations.get(1).extension(), task.outputs().get(1));
        }
        if (lostMask != null) {
            int last = destinations.size() - 1;
            size += Pictures.write(
                    reception.lostMask(),
                    destinations.get(last).extension(),
                    task.outputs().get(last));
        }
        return new Outcome(size, Words.shape(picture), Losses.of(reception));
    }
}
