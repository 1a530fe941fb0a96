package org.intarsia.imageio;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.bmp.BmpReader;
import org.intarsia.imageio.bmp.BmpWriter;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.gif.GifReader;
import org.intarsia.imageio.jpeg.ExtendedXmp;
import org.intarsia.imageio.jpeg.JpegReader;
import org.intarsia.imageio.jpeg.JpegWriter;
import org.intarsia.imageio.png.PngReader;
import org.intarsia.imageio.png.PngWriter;
import org.intarsia.imageio.pnm.Pfm;
import org.intarsia.imageio.pnm.PnmReader;
import org.intarsia.imageio.pnm.PnmWriter;
import org.intarsia.imageio.tiff.TiffReader;
import org.intarsia.imageio.tiff.TiffWriter;
import org.intarsia.imageio.webp.WebpReader;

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
        return read(file, new Request(limits, Request.ONLY_FRAME, notices));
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
        return read(file, new Request(limits, frame, notices));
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
        Capacity.check(picture, format);
        Picture upright = prepared(Orientation.upright(picture, notices), format, notices);
        Conversions.tell(upright, format, notices);
        switch (format) {
            case PNG -> PngWriter.write(upright, out, notices);
            case PNM -> PnmWriter.write(upright, out);
            case PAM -> PnmWriter.writeArbitrary(upright, out);
            case PFM -> Pfm.write(upright, out);
            case TIFF -> TiffWriter.write(upright, out, notices);
            case JPEG -> JpegWriter.write(upright, out, notices);
            case BMP -> BmpWriter.write(upright, out, notices);
            case GIF, WEBP -> throw new AssertionError("refused by its capacity");
        }
    }

    /** The picture with its metadata in the form that the format takes. What it cannot hold is told. */
    static Picture prepared(Picture picture, Format format, Consumer<Notice> notices) {
        Metadata metadata = format == Format.PNG || format == Format.TIFF
                ? ExtendedXmp.merged(picture.metadata())
                : picture.metadata();
        CarriedMetadata.tellOfDropped(metadata, format, notices);
        return picture.withMetadata(metadata);
    }

    static Picture read(byte[] file, Request request) throws IntarsiaException {
        Optional<Format> format = Format.ofContent(file);
        if (format.isEmpty()) {
            throw new IntarsiaException(
                    file.length == 0 ? "it is empty" : "it is not a PNG, JPEG, TIFF, BMP, GIF, WebP, PNM or PFM file");
        }
        return Orientation.upright(
                switch (format.get()) {
                    case PNG -> PngReader.read(file, request);
                    case PNM, PAM -> PnmReader.read(file, request);
                    case PFM -> Pfm.read(file, request);
                    case JPEG -> JpegReader.read(file, request);
                    case TIFF -> TiffReader.read(file, request);
                    case BMP -> BmpReader.read(file, request);
                    case GIF -> GifReader.read(file, request);
                    case WEBP -> WebpReader.read(file, request);
                },
                request.notices());
    }
}
