package org.intarsia.cli.flags;

import static org.intarsia.cli.flags.EncodeFlags.given;

import java.io.IOException;
import java.util.Locale;
import org.intarsia.ArraySource;
import org.intarsia.DecodeOptions;
import org.intarsia.FillMethod;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.UsageException;
import org.intarsia.imageio.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that decide what comes out of a coded file, as a picocli mixin. */
public final class DecodeFlags {
    private static final int CROP_NUMBERS = 4;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "png, tiff, npy, nii, nii.gz, pnm, pam, pfm, jpg, bmp. Default: by OUT, or else png.")
    private @Nullable String format;

    @Option(names = "--frame", paramLabel = "N", description = "Decode only this frame of a stack, counted from 0.")
    private @Nullable Integer frame;

    @Option(
            names = "--crop",
            paramLabel = "X,Y,W,H",
            split = ",",
            hideParamSyntax = true,
            description = "Decode only this rectangle, and only the tiles that it needs.")
    private int @Nullable [] crop;

    @Option(names = "--scale", paramLabel = "1|2|4|8", description = "Keep every Nth pixel each way, as a preview.")
    private @Nullable Integer scale;

    @Option(names = "--conceal", description = "Accept lost packets or damaged tiles, and fill in their pixels.")
    private boolean conceal;

    @Option(
            names = "--conceal-method",
            paramLabel = "NAME",
            description = "With --conceal, for lost packets: auto, pursuit, object-pursuit, dirichlet, rbf.")
    private @Nullable FillMethod concealMethod;

    public boolean conceals() {
        return conceal;
    }

    /** The extension that --format gives, if any. */
    public @Nullable String format() {
        return format;
    }

    /** The extension for outputs that have no name of their own. */
    public String extension() {
        String extension = format == null ? Pictures.DEFAULT_EXTENSION : format.toLowerCase(Locale.ROOT);
        Pictures.checkWritable(extension, "");
        return extension;
    }

    /** The format that --format gives, if any. */
    public @Nullable Format chosenFormat() {
        return format == null ? null : Format.ofExtension(extension()).orElseThrow();
    }

    /** Whether an output that has no name of its own is a folder of frames. */
    public boolean givesFolder(ArraySource source) throws IOException {
        Format chosen = chosenFormat();
        boolean tooMany = source.layout().frames() > 1 && chosen != null && !chosen.holdsStacks();
        return frame == null && (tooMany || hasNames(source));
    }

    /** Whether a stack was made of files, as the first frame that is intact tells. */
    private static boolean hasNames(ArraySource source) throws IOException {
        for (int frame = 0; ; frame++) {
            try {
                return source.frameInfo(frame).name().isPresent();
            } catch (IntarsiaException damaged) {
                if (frame == source.layout().frames() - 1) {
                    throw damaged;
                }
            }
        }
    }

    /** The extension for such an output if it is one file: unless --format says, one that holds the array. */
    public String extensionFor(ArraySource source) {
        if (format != null || (source.layout().frames() == 1 && source.layout().framesArePictures())) {
            return extension();
        }
        return source.metadata().has(Kind.NIFTI_HEADER) ? "nii.gz" : "tiff";
    }

    public DecodeOptions toOptions() {
        UsageException.require(frame == null || frame >= 0, "--frame counts from 0");
        UsageException.require(crop == null || crop.length == CROP_NUMBERS, "--crop takes four numbers: X,Y,W,H");
        UsageException.require(conceal || concealMethod == null, "--conceal-method needs --conceal");
        return UsageException.checking(() -> {
            DecodeOptions options =
                    given(DecodeOptions.DEFAULT.withConcealment(conceal), scale, DecodeOptions::withScale);
            options = given(options, frame, DecodeOptions::withFrame);
            options = given(options, concealMethod, DecodeOptions::withConcealmentMethod);
            return crop == null ? options : options.withCrop(crop[0], crop[1], crop[2], crop[3]);
        });
    }
}
