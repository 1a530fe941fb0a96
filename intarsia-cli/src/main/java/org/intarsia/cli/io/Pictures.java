package org.intarsia.cli.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.intarsia.DecodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;

/** Pictures in files of any format, ours included. */
public final class Pictures {
    public static final String CODED = "ita";
    public static final String DEFAULT_EXTENSION = "png";

    /** The extensions of the other formats. */
    public static final Set<String> EXTENSIONS = extensions();

    private Pictures() {}

    public static Picture read(Input input, Limits limits) throws Failure {
        return Failure.blame(input.name(), () -> read(input.read(), limits));
    }

    public static Picture read(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, OptionalInt.empty());
    }

    /** Whether each sample stands for a signed number, plus half the range. */
    public static boolean isSigned(Picture picture) {
        return !picture.isFloat() && picture.metadata().kinds().contains(Metadata.Kind.SIGNED);
    }

    /** Tells the format by the content. */
    public static Picture read(byte[] file, Limits limits, OptionalInt frame) throws IntarsiaException {
        if (!isCoded(file)) {
            return frame.isPresent()
                    ? PictureFiles.readFrame(file, frame.getAsInt(), limits)
                    : PictureFiles.read(file, limits);
        }
        if (frame.orElse(0) > 0) {
            throw new IntarsiaException("it has only frame 0");
        }
        return Intarsia.decode(file, DecodeOptions.DEFAULT.withLimits(limits));
    }

    /** Writes in the format of an extension, and returns the size. */
    public static long write(Picture picture, String extension, Output output) throws Failure {
        Format format = Format.ofExtension(extension).orElseThrow();
        long[] size = new long[1];
        output.write(stream -> PictureFiles.write(picture, format, counting(stream, size)));
        return size[0];
    }

    /** Refuses an extension that is not written, or that contradicts the one in the output's name. */
    public static void checkWritable(String extension, String inName) {
        Optional<Format> format = Format.ofExtension(extension);
        UsageException.require(
                format.isPresent() && format.get().isWritable(),
                "pictures are not written as '" + extension + "'; use png, pnm, tiff, pfm, jpg or bmp");
        UsageException.require(
                Format.ofExtension(inName).or(() -> format).equals(format),
                "--format " + extension + " contradicts the name ending in ." + inName);
    }

    private static boolean isCoded(byte[] file) {
        return file.length > 2 && file[0] == 'I' && file[1] == 'T';
    }

    public static boolean isJpeg(byte[] file) {
        return Format.ofContent(file).equals(Optional.of(Format.JPEG));
    }

    /** What follows the last dot of a file's name, in lower case; empty if there is none. */
    public static String extensionOf(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static Set<String> extensions() {
        Set<String> all = new HashSet<>();
        for (Format format : Format.values()) {
            all.addAll(format.extensions());
        }
        return Set.copyOf(all);
    }

    private static OutputStream counting(OutputStream stream, long[] size) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(int value) throws IOException {
                out.write(value);
                size[0]++;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
                size[0] += length;
            }
        };
    }
}
