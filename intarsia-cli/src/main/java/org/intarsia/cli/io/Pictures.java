package org.intarsia.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.cli.text.Words;
import org.intarsia.imageio.ArrayFiles;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.imageio.common.MemoryChannel;

/** Pictures in files of any format, ours included. */
public final class Pictures {
    public static final String CODED = "ita";
    public static final String DEFAULT_EXTENSION = "png";

    /** The extensions of the other formats. */
    public static final Set<String> EXTENSIONS = extensions(true);

    /** Those that a command for single pictures takes from a folder. */
    public static final Set<String> PICTURE_EXTENSIONS = extensions(false);

    private Pictures() {}

    public static Picture read(Input input, Limits limits) throws Failure {
        return Failure.blame(input.name(), () -> read(input.read(), limits));
    }

    public static Picture read(byte[] file, Limits limits) throws IOException {
        return read(file, limits, OptionalInt.empty(), Notice.IGNORE);
    }

    /** Opens a folder, several files, or one file with its frames, as a stack. */
    public static ArraySource openStack(Input input, Limits limits, Consumer<Notice> notices) throws IOException {
        if (!input.isMany()) {
            return ArrayFiles.openStack(input.open(), limits, notices);
        }
        List<Path> paths = input.paths();
        return paths.size() == 1
                ? ArrayFiles.open(paths.get(0), limits, notices)
                : ArrayFiles.openStack(paths, limits, notices);
    }

    /** Whether each sample stands for a signed number, plus half the range. */
    public static boolean isSigned(Picture picture) {
        return !picture.isFloat() && picture.metadata().kinds().contains(Metadata.Kind.SIGNED);
    }

    /** Tells the format by the content. */
    public static Picture read(byte[] file, Limits limits, OptionalInt frame, Consumer<Notice> notices)
            throws IOException {
        if (Format.ofContent(file).isPresent()) {
            return frame.isPresent()
                    ? PictureFiles.readFrame(file, frame.getAsInt(), limits, notices)
                    : PictureFiles.read(file, limits, notices);
        }
        SeekableByteChannel channel = new MemoryChannel(file);
        try (ArraySource source = frame.isPresent()
                ? ArrayFiles.openFrame(channel, frame.getAsInt(), limits, notices)
                : ArrayFiles.open(channel, limits, notices)) {
            if (source.layout().frames() > 1 || !source.layout().framesArePictures()) {
                throw new IntarsiaException("it holds " + Words.shape(source) + ", where one picture is needed");
            }
            return source.readPicture(0);
        }
    }

    public static long write(Picture picture, String extension, Output output) throws IOException {
        return write(ArraySource.of(picture), extension, output);
    }

    /** Writes in the format of an extension, and returns the size. */
    public static long write(ArraySource source, String extension, Output output) throws IOException {
        Format format = Format.ofExtension(extension).orElseThrow();
        return output.write(new Output.Content() {
            @Override
            public void writeTo(OutputStream stream) throws IOException {
                ArrayFiles.write(source, format, stream, output.notices());
            }

            @Override
            public void writeTo(SeekableByteChannel channel) throws IOException {
                ArrayFiles.write(source, format, channel, output.notices());
            }
        });
    }

    /** Refuses an extension that is not written, or that contradicts the one in the output's name. */
    public static void checkWritable(String extension, String inName) {
        Optional<Format> format = Format.ofExtension(extension);
        UsageException.require(
                format.isPresent() && format.get().isWritable() && !extension.equals("mpo"),
                "pictures are not written as '" + extension
                        + "'; use png, tiff, npy, nii.gz, pnm, pam, pfm, jpg or bmp");
        UsageException.require(
                Format.ofExtension(inName).or(() -> format).equals(format),
                "--format " + extension + " contradicts the name ending in ." + inName);
    }

    /** Whether these first bytes are those of a coded file that is not a stream of packets. */
    public static boolean isPlainFile(byte[] head) {
        return head.length > 2 && head[0] == 'I' && head[1] == 'T' && (head[2] & 0xF0) == 0xA0;
    }

    public static boolean isJpeg(byte[] file) {
        return Format.ofContent(file).equals(Optional.of(Format.JPEG));
    }

    /** A file's extension, in lower case; empty if there is none. */
    public static String extensionOf(String name) {
        return Format.extensionOf(name);
    }

    private static Set<String> extensions(boolean arrays) {
        Set<String> all = new HashSet<>();
        for (Format format : Format.values()) {
            if (arrays || !format.holdsStacks() || format == Format.TIFF) {
                all.addAll(format.extensions());
            }
        }
        return Set.copyOf(all);
    }
}
