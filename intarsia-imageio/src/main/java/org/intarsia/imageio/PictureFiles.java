package org.intarsia.imageio;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.InMemory;
import org.intarsia.imageio.common.Request;

/**
 * Reads and writes pictures in other formats, with their samples as stored: no gamma or colour conversion.
 *
 * <pre>{@code
 * Picture picture = PictureFiles.read(Files.readAllBytes(path));
 * PictureFiles.write(picture, Format.PNG, out);
 * }</pre>
 *
 * <p>Pictures are turned upright as their EXIF orientation says, and that one field is reset. Every method is safe to
 * call from many threads.
 */
public final class PictureFiles {
    private PictureFiles() {}

    /** Reads a file of one picture, whose format is told by its content, within {@link Limits#DEFAULT}. */
    public static Picture read(byte[] file) throws IntarsiaException {
        return read(file, Limits.DEFAULT);
    }

    /** Reads a file of one picture. An animation or a file of several pages is refused. */
    public static Picture read(byte[] file, Limits limits) throws IntarsiaException {
        return read(file, limits, Notice.IGNORE);
    }

    /** Reads a file of one picture, and tells of whatever the picture does not keep as the file has it. */
    public static Picture read(byte[] file, Limits limits, Consumer<Notice> notices) throws IntarsiaException {
        return read(file, new Request(limits, Request.ONLY_FRAME, ArrayFiles.once(notices)));
    }

    /** Reads one page, or one frame of an animation as it is shown, counting from 0. */
    public static Picture readFrame(byte[] file, int frame, Limits limits) throws IntarsiaException {
        return readFrame(file, frame, limits, Notice.IGNORE);
    }

    /** Reads one page or frame, and tells of whatever the picture does not keep as the file has it. */
    public static Picture readFrame(byte[] file, int frame, Limits limits, Consumer<Notice> notices)
            throws IntarsiaException {
        if (frame < 0) {
            throw new IllegalArgumentException("frames count from 0, not " + frame);
        }
        return read(file, new Request(limits, frame, ArrayFiles.once(notices)));
    }

    /**
     * Writes a picture, with the metadata that the format can carry, and leaves the stream open.
     *
     * @throws IllegalArgumentException before anything is written, if the format cannot hold the samples; the message
     *     names one that can
     */
    public static void write(Picture picture, Format format, OutputStream out) throws IOException {
        write(picture, format, out, Notice.IGNORE);
    }

    /** Writes a picture, and tells of whatever the file does not keep as the picture has it. */
    public static void write(Picture picture, Format format, OutputStream out, Consumer<Notice> notices)
            throws IOException {
        ArrayFiles.write(ArraySource.of(picture), format, out, notices);
    }

    private static Picture read(byte[] file, Request request) throws IntarsiaException {
        return InMemory.read(() -> Readers.read(file, request));
    }
}
