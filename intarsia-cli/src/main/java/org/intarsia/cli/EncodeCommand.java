package org.intarsia.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.ArraySource;
import org.intarsia.DecodeOptions;
import org.intarsia.cli.batch.Batch;
import org.intarsia.cli.batch.Conversion;
import org.intarsia.cli.batch.Destination;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.batch.Task;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.flags.Recipe;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Code pictures, volumes and clips as .ita files. It reads PNG, JPEG, TIFF, WebP, GIF, BMP, PNM, PFM,"
                        + " NumPy and NIfTI.",
        footer = {
            "  intarsia encode masks/ -o coded/ --verify",
            "  intarsia encode frames/ --stack -o clip.ita",
            "  intarsia encode depth.png --max-error 2 --no-data 0",
            "  intarsia encode photo.jpg -o photo.ita --quality 75",
            "  intarsia encode photo.png --method smooth --bytes 2000"
        })
final class EncodeCommand extends Subcommand {
    /** The share of the progress that is left for verifying. */
    private static final double VERIFYING_SHARE = 0.4;

    @Mixin
    private EncodeFlags flags = new EncodeFlags();

    @Option(
            names = "--stack",
            description = "Make one file of a folder, of several pictures, or of an animation's frames.")
    private boolean stack;

    @Option(names = "--verify", description = "Decode each file and check it, before it appears.")
    private boolean verify;

    @Mixin
    private Batch batch = new Batch();

    @Override
    protected int run(Streams streams) throws IOException {
        Recipe recipe = flags.toRecipe(name -> Input.of(name, streams).read(), batch.limits());
        UsageException.require(!stack || recipe.frame().isEmpty(), "--stack and --frame exclude each other");
        List<Destination> destinations = List.of(batch.destination(Pictures.CODED));
        Conversion conversion = task -> {
            try (ArraySource source = stack
                    ? recipe.trimmed(Pictures.openStack(task.input(), task.limits(), task.notices()))
                    : recipe.open(task.input().open(), task.limits(), task.notices())) {
                return encode(source, task, recipe);
            }
        };
        return stack
                ? batch.runStacks(streams, destinations, conversion)
                : batch.run(streams, Pictures.EXTENSIONS, destinations, conversion);
    }

    private Outcome encode(ArraySource source, Task task, Recipe recipe) throws IOException {
        double coded = verify ? 1 - VERIFYING_SHARE : 1;
        OptionalDouble[] psnr = {OptionalDouble.empty()};
        DecodeOptions decoding = task.decodeOptions().withExecution(task.between(coded, 1));
        long size = task.output()
                .write(
                        stream -> {
                            try {
                                psnr[0] = recipe.write(source, stream, task.between(0, coded))
                                        .psnr();
                            } catch (IllegalArgumentException unsuited) {
                                throw Failure.of(task.name(), unsuited);
                            }
                        },
                        verify
                                ? draft -> recipe.verify(source, psnr[0], () -> ArrayReader.open(draft, decoding))
                                : null);
        ArrayLayout layout = source.layout();
        boolean grew = psnr[0].isEmpty()
                && !stack
                && size > task.input().size()
                && Pictures.isJpeg(task.input().head());
        return new Outcome(
                size,
                (layout.frames() > 1 ? Words.count(layout.frames(), "frame") + ", " : "")
                        + Words.fixed(
                                (double) Byte.SIZE * (double) size / layout.width() / layout.height() / layout.frames(),
                                3)
                        + " bpp, "
                        + recipe.fidelity(psnr[0]) + (verify ? ", verified" : ""),
                grew
                        ? "keeping a JPEG's pixels exactly made it larger; use --quality 75, say, for a smaller file"
                        : "");
    }
}
