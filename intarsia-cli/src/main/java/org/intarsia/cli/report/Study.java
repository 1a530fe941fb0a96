package org.intarsia.cli.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intarsia.EncodeOptions;
import org.intarsia.Inspection;
import org.intarsia.Picture;
import org.intarsia.Tune;
import org.intarsia.cli.batch.Task;
import org.intarsia.cli.flags.EncodeFlags;
import org.intarsia.cli.flags.Recipe;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.measure.JpegPeer;
import org.intarsia.cli.report.Findings.Curves;
import org.intarsia.cli.report.Findings.Gallery;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;
import org.jspecify.annotations.Nullable;

/** Decides what to try on a picture, and gathers the findings. */
public final class Study {
    private static final int USUAL_QUALITY = 75;
    private static final List<Integer> QUALITIES = List.of(5, 20, 50, USUAL_QUALITY, 90, 97);
    private static final int OTHER_ENCODINGS = 5;

    private final Findings.Source source;
    private final Picture picture;
    private final EncodeFlags flags;
    private final Recipe recipe;
    private final boolean withMethods;
    private final boolean takesLoss;
    private final Trials trials;
    private final @Nullable JpegPeer jpeg;

    public Study(Task task, EncodeFlags flags, Recipe recipe, boolean withMethods) throws IOException {
        this.flags = flags;
        this.recipe = recipe;
        this.withMethods = withMethods;
        picture = recipe.read(task.bytes(), task.limits(), task.notices());
        source = new Findings.Source(
                task.name(), task.bytes().length, Format.ofContent(task.bytes()), picture, new Painter(picture));
        takesLoss = picture.bits() <= Short.SIZE;
        int encodings = QUALITIES.size()
                + OTHER_ENCODINGS
                + (withMethods ? PaperMethods.within(1).size() : 0);
        trials = new Trials(task, this::withGeneralFlags, picture, source.painter(), encodings);
        jpeg = JpegPeer.takes(picture) ? new JpegPeer(picture) : null;
    }

    /** Without a target, the usual quality is featured, unless the exact file is as small. */
    public Findings run() throws IOException {
        byte[] asked = trials.encode(recipe.options());
        byte[] featured = flags.hasTarget() || !takesLoss ? asked : atQuality(USUAL_QUALITY);
        boolean usual = featured.length < asked.length;
        featured = usual ? featured : asked;
        Exhibit ours = trials.exhibit(usual ? "Intarsia, quality " + USUAL_QUALITY : "Intarsia", featured);
        Gallery none = new Gallery(List.of(), List.of());
        Inspection inspection = trials.inspect(featured);
        return new Findings(
                source,
                inspection,
                isTuned(inspection) ? besideUntuned(besideJpeg(ours), featured.length) : besideJpeg(ours),
                curves(flags.hasTarget() ? trials.encode(EncodeOptions.lossless()) : asked),
                PacketLoss.exhibit(trials, ours.result()),
                withMethods ? PaperMethods.exhibit(trials, featured.length) : none);
    }

    private byte[] atQuality(int quality) {
        return trials.encode(flags.withTune(EncodeOptions.quality(quality)));
    }

    private EncodeOptions withGeneralFlags(EncodeOptions options) {
        return recipe.withNoData(flags.withGeneralFlags(options), picture);
    }

    private static boolean isTuned(Inspection inspection) {
        return inspection.coders().getOrDefault("tune", List.of()).contains("look");
    }

    /** PSNR alone would make the tuned picture seem the worse, so the page shows what the tuning changed. */
    private Gallery besideUntuned(Gallery gallery, int bytes) throws IOException {
        List<Exhibit> exhibits = new ArrayList<>(gallery.exhibits());
        List<String> remarks = new ArrayList<>(gallery.remarks());
        remarks.add(0, "Our picture is tuned for looks, which gives up some PSNR.");
        try {
            byte[] untuned = trials.encode(EncodeOptions.bytes(bytes).withTune(Tune.PSNR));
            exhibits.add(trials.exhibit("Intarsia, tuned for PSNR", untuned));
        } catch (IllegalArgumentException unfit) {
            remarks.add("Tuned for PSNR, it is not shown: " + unfit.getMessage() + ".");
        }
        return new Gallery(exhibits, remarks);
    }

    private Gallery besideJpeg(Exhibit ours) throws IOException {
        if (jpeg == null) {
            return new Gallery(List.of(ours), List.of("JPEG cannot hold this picture."));
        }
        int quality = jpeg.qualityFor(ours.result().bytes());
        byte[] file = jpeg.encode(quality);
        List<String> remarks = new ArrayList<>();
        remarks.add("JPEG is Java's, with 4:2:0 chroma and optimised Huffman tables,"
                + " at the lowest quality whose file is no smaller than ours.");
        Picture plain = picture.expandPalette();
        if (plain.bits() != Byte.SIZE) {
            remarks.add("JPEG holds 8 bits, so the samples were scaled to that and back.");
        }
        if (plain.channels() % 2 == 0) {
            remarks.add("JPEG holds no alpha, which our files pay for.");
        }
        return new Gallery(
                List.of(ours, trials.exhibit("JPEG, quality " + quality, file.length, jpeg.decode(file))), remarks);
    }

    private Curves curves(byte[] lossless) throws IOException {
        List<Result> ours = new ArrayList<>();
        List<Result> theirs = new ArrayList<>();
        for (int quality : takesLoss ? QUALITIES : List.<Integer>of()) {
            ours.add(trials.measure("Intarsia, quality " + quality, atQuality(quality)));
            if (jpeg != null) {
                byte[] file = jpeg.encode(quality);
                theirs.add(trials.measure("JPEG, quality " + quality, file.length, jpeg.decode(file)));
            }
        }
        Format plain = takesLoss && !Pictures.isSigned(picture) ? Format.PNG : Format.TIFF;
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PictureFiles.write(picture, plain, file);
        // Our PNG writer is tuned for speed, so a PNG that was given may be the better yardstick.
        long size = source.format().equals(Optional.of(plain)) ? Math.min(file.size(), source.bytes()) : file.size();
        return new Curves(
                ours,
                theirs,
                List.of(trials.measure("Intarsia, lossless", lossless), trials.measure(plain.name(), size, picture)));
    }
}
