package org.intarsia.cli;

import static org.intarsia.cli.io.UsageException.require;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.intarsia.Intarsia;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.SegmentOptions;
import org.intarsia.Segmenter;
import org.intarsia.cli.batch.Batch;
import org.intarsia.cli.batch.Destination;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.segment.View;
import org.intarsia.cli.text.Words;
import org.intarsia.imageio.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Cut pictures into regions, and write them as labels, drawings or polygons.",
        footer = {
            "  intarsia segment photo.png -o labels.png --regions 50",
            "  intarsia segment photo.png -o seen.png --segmenter jseg --as overlay",
            "  intarsia segment mask.png -o shapes.geojson --from-labels --tolerance 0"
        })
final class SegmentCommand extends Subcommand {
    private static final double USUAL_TOLERANCE = 1;
    private static final double MOST_TOLERANCE = 1000;

    @Option(
            names = "--as",
            paramLabel = "VIEW",
            description = "labels, overlay, means, mesh, svg or geojson. Default: by OUT's name, else labels.")
    private @Nullable View asked;

    @Option(
            names = "--segmenter",
            paramLabel = "NAME",
            description = "merge (the default), watershed, split-merge, activity, jseg.")
    private @Nullable Segmenter segmenter;

    @Option(
            names = "--regions",
            paramLabel = "N",
            description = "Ask for this many regions. Default: 100 for merge; the others find their own number.")
    private @Nullable Integer regions;

    @Option(
            names = "--majority",
            paramLabel = "SIDE",
            description = "Smooth the regions with a majority filter of this odd side.")
    private @Nullable Integer majority;

    @Option(
            names = "--tolerance",
            paramLabel = "PIXELS",
            description = "For mesh, svg and geojson: how far a polygon may stray. Default: 1; 0 is exact.")
    private @Nullable Double tolerance;

    @Option(names = "--from-labels", description = "IN is a label map already: take its regions as they are.")
    private boolean fromLabels;

    @Mixin
    private Batch batch = new Batch();

    @Override
    protected int run(Streams streams) throws IOException {
        SegmentOptions options = UsageException.checking(this::options);
        String named = extensionOfOutput();
        View view = asked != null ? asked : View.ofExtension(named);
        double stray = tolerance != null ? tolerance : USUAL_TOLERANCE;
        require(tolerance == null || view.hasPolygons(), "--tolerance needs --as mesh, svg or geojson");
        require(stray >= 0 && stray <= MOST_TOLERANCE, "tolerance must be from 0 to 1000, not " + Words.plain(stray));
        require(
                !fromLabels || (segmenter == null && regions == null && majority == null),
                "--from-labels excludes --segmenter, --regions and --majority");
        Destination destination = destination(view, named);
        return batch.run(streams, Pictures.PICTURE_EXTENSIONS, List.of(destination), task -> {
            Picture picture = task.picture();
            Partition partition = fromLabels ? Partition.of(picture) : Intarsia.segment(picture, options);
            String format = Pictures.extensionOf("name." + destination.extension());
            long size = view.write(picture, partition, stray, format, task.output());
            return new Outcome(size, Words.count(partition.regionCount(), "region"));
        });
    }

    private SegmentOptions options() {
        SegmentOptions options = SegmentOptions.DEFAULT;
        options = segmenter == null ? options : options.withSegmenter(segmenter);
        options = regions == null ? options : options.withRegions(regions);
        return majority == null ? options : options.withMajority(majority);
    }

    private String extensionOfOutput() throws Failure {
        Destination place = batch.destination("");
        String name = place.argument();
        return name == null || place.derivesNames()
                ? ""
                : Pictures.extensionOf(String.valueOf(Input.pathOf(name).getFileName()));
    }

    private Destination destination(View view, String named) throws Failure {
        String name = Words.nameOf(view);
        require(
                named.isEmpty() || View.ofExtension(named) == (view.isText() ? view : View.LABELS),
                "--as " + name + " contradicts the name ending in ." + named);
        require(
                view != View.LABELS || !Format.ofExtension(named).equals(Optional.of(Format.JPEG)),
                "JPEG would change the labels; use png");
        return view.isText()
                ? batch.destination(name)
                : batch.destination(Pictures.DEFAULT_EXTENSION)
                        .forPictures(null)
                        .marked(name);
    }
}
