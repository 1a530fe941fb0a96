package org.intarsia.imageio;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.intarsia.ArraySource;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.stack.Stack;
import org.intarsia.imageio.stack.View;
import org.jspecify.annotations.Nullable;

/**
 * Opens pictures, stacks and folders of pictures as arrays, and writes arrays in other formats. TIFF, PNG, NumPy, NIfTI
 * and Intarsia files are read as their samples are asked for, so they may be larger than memory.
 *
 * <pre>{@code
 * try (ArraySource volume = ArrayFiles.open(Path.of("brain.nii.gz"));
 *         OutputStream out = Files.newOutputStream(Path.of("brain.ita"))) {
 *     ArrayWriter.write(volume, out, EncodeOptions.lossless());
 * }
 * }</pre>
 *
 * <p>A file's format is told by its content. The pixel limit applies to whatever is held whole. A listener hears each
 * kind of {@link Notice} once, while the file is opened, read or written. A source is for one thread at a time.
 */
public final class ArrayFiles {
    private ArrayFiles() {}

    /** Opens a file, or a folder of pictures, within {@link Limits#DEFAULT}. */
    public static ArraySource open(Path path) throws IOException {
        return open(path, Limits.DEFAULT, Notice.IGNORE);
    }

    /**
     * Opens a file, or the pictures under a folder as a stack: in natural order, with their names, palettes and metadata.
     * Reading a picture of another size or type than the first is an error that names it.
     */
    public static ArraySource open(Path path, Limits limits, Consumer<Notice> notices) throws IOException {
        return Files.isDirectory(path)
                ? Stack.of(PictureFolder.under(path, limits, once(notices)))
                : open(Files.newByteChannel(path), limits, notices);
    }

    /** Opens a file in memory, whose bytes must not change while it is read. */
    public static ArraySource open(byte[] file, Limits limits, Consumer<Notice> notices) throws IOException {
        return open(new MemoryChannel(file), limits, notices);
    }

    /**
     * Opens the file that fills a channel. Closing the source closes the channel, as does a failure to open it. An
     * animation is refused, since an array has no timing: {@link #openStack} takes it.
     */
    public static ArraySource open(SeekableByteChannel file, Limits limits, Consumer<Notice> notices)
            throws IOException {
        return Readers.open(file, new Request(limits, Request.ONLY_FRAME, once(notices)), false);
    }

    /** Opens one frame or page of a file, counting from 0. */
    public static ArraySource openFrame(SeekableByteChannel file, int frame, Limits limits, Consumer<Notice> notices)
            throws IOException {
        if (frame < 0) {
            throw new IllegalArgumentException("frames count from 0, not " + frame);
        }
        return Readers.open(file, new Request(limits, frame, once(notices)), false);
    }

    /** Opens any file, and takes the frames of an animation, as they are shown, or the views of a JPEG, as a stack. */
    public static ArraySource openStack(SeekableByteChannel file, Limits limits, Consumer<Notice> notices)
            throws IOException {
        return Readers.open(file, new Request(limits, Request.ONLY_FRAME, once(notices)), true);
    }

    /** Opens some pictures as a stack, as if they were all that their folder held. */
    public static ArraySource openStack(List<Path> files, Limits limits, Consumer<Notice> notices) throws IOException {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("a stack needs at least one picture");
        }
        return Stack.of(PictureFolder.of(files, limits, once(notices)));
    }

    /** Returns one frame of a source as an array of its own. Closing it leaves the source open. */
    public static ArraySource frameOf(ArraySource source, int frame) throws IOException {
        return View.frame(source, frame);
    }

    /** Returns a source with only {@link Metadata#stripped() the metadata} that its samples need. */
    public static ArraySource stripped(ArraySource source) {
        return View.withMetadata(source, Metadata::stripped);
    }

    /** Writes a file in the format of its extension, such as {@code .tif}, {@code .npy} or {@code .nii.gz}. */
    public static void write(ArraySource source, Path file) throws IOException {
        write(source, file, Notice.IGNORE);
    }

    /** Writes a file in the format of its extension. It appears whole or not at all, and replaces any of that name. */
    public static void write(ArraySource source, Path file, Consumer<Notice> notices) throws IOException {
        Format format = Format.ofName(String.valueOf(file.getFileName()))
                .orElseThrow(() -> new IllegalArgumentException("the name " + file + " does not tell a format"));
        Path draft = file.resolveSibling(
                ".intarsia-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            try (SeekableByteChannel channel =
                    Files.newByteChannel(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                write(source, format, channel, notices);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Writes to a stream, and leaves it open.
     *
     * @throws IllegalArgumentException before anything is written, if the format cannot hold the samples; the message
     *     names one that can
     */
    public static void write(ArraySource source, Format format, OutputStream out, Consumer<Notice> notices)
            throws IOException {
        Writers.write(source, format, out, once(notices));
    }

    /** Writes to an empty channel, and leaves it open. A large TIFF is quicker so than on a stream. */
    public static void write(ArraySource source, Format format, SeekableByteChannel out, Consumer<Notice> notices)
            throws IOException {
        Writers.write(source, format, out, once(notices));
    }

    /** Writes each frame as a file of its own under a folder: see {@link #framePaths}. */
    public static void writeFrames(ArraySource source, Path folder, Consumer<Notice> notices) throws IOException {
        Consumer<Notice> told = once(notices);
        List<Path> paths = framePaths(source, folder, null, told);
        for (int frame = 0; frame < paths.size(); frame++) {
            Files.createDirectories(paths.get(frame).toAbsolutePath().getParent());
            write(frameOf(source, frame), paths.get(frame), told);
        }
    }

    /**
     * Returns a file for each frame, none of them outside the folder: its stored name, or else its number. The extension is
     * that of the format given; or else the name's own, if that format keeps the samples exact; or else PNG's or TIFF's.
     *
     * @throws IOException if a symbolic link lies on the way from the folder to one of them
     */
    public static List<Path> framePaths(
            ArraySource source, Path folder, @Nullable Format format, Consumer<Notice> notices) throws IOException {
        FrameFiles files = new FrameFiles(source, folder, format, once(notices));
        List<Path> paths = new ArrayList<>();
        for (int frame = 0; frame < source.layout().frames(); frame++) {
            paths.add(files.pathOf(frame));
        }
        return paths;
    }

    /** Damage is told for each place that has it. */
    static Consumer<Notice> once(Consumer<Notice> listener) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        return notice -> {
            if (told.add(notice.effect() == Notice.Effect.DAMAGED ? notice.message() : notice.kind())) {
                listener.accept(notice);
            }
        };
    }
}
