package org.intarsia.cli;

import java.io.IOException;
import java.util.List;
import org.intarsia.Encoding;
import org.intarsia.Picture;
import org.intarsia.cli.batch.Batch;
import org.intarsia.cli.batch.Outcome;
import org.intarsia.cli.batch.Task;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.flags.Recipe;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Code PNG, JPEG, TIFF, WebP, GIF, BMP, PNM or PFM pictures as .ita files.",
        footer = {
            "  intarsia encode masks/ -o coded/ --verify",
            "  intarsia encode depth.png --max-error 2 --no-data 0",
            "  intarsia encode photo.jpg -o photo.ita --quality 75",
            "  intarsia encode photo.png --method smooth --bytes 2000"
        })
final class EncodeCommand extends Subcommand {
    @Mixin
    private EncodeFlags flags = new EncodeFlags();

    @Option(names = "--verify", description = "Decode each file and check it, before it appears.")
    private boolean verify;

    @Mixin
    private Batch batch = new Batch();

    @Override
    protected int run(Streams streams) throws IOException {
        Recipe recipe = flags.toRecipe(name -> Input.of(name, streams).read(), batch.limits());
        return batch.run(
                streams, Pictures.EXTENSIONS, List.of(batch.destination(Pictures.CODED)), task -> encode(task, recipe));
    }

    private Outcome encode(Task task, Recipe recipe) throws IOException {
        Picture picture = recipe.read(task.bytes(), task.limits());
        Encoding encoding = recipe.encode(picture, task.execution());
        byte[] file = encoding.bytes();
        if (verify) {
            task.output()
                    .writeChecked(file, written -> recipe.verify(picture, encoding, written, task.decodeOptions()));
        } else {
            task.output().write(file);
        }
        boolean grew = encoding.psnr().isEmpty() && file.length > task.bytes().length && Pictures.isJpeg(task.bytes());
        return new Outcome(
                file.length,
                Words.fixed((double) Byte.SIZE * file.length / picture.width() / picture.height(), 3) + " bpp, "
                        + recipe.fidelity(encoding) + (verify ? ", verified" : ""),
                grew
                        ? "keeping a JPEG's pixels exactly made it larger; use --quality 75, say, for a smaller file"
                        : "");
    }
}
