package org.intarsia.imageio;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.ArraySource;
import org.intarsia.DecodeOptions;
import org.intarsia.Execution;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.imageio.bmp.BmpReader;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.FileBytes;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.Rows;
import org.intarsia.imageio.gif.GifReader;
import org.intarsia.imageio.jpeg.JpegReader;
import org.intarsia.imageio.nifti.NiftiReader;
import org.intarsia.imageio.npy.NpyReader;
import org.intarsia.imageio.png.PngReader;
import org.intarsia.imageio.pnm.Pfm;
import org.intarsia.imageio.pnm.PnmReader;
import org.intarsia.imageio.stack.RowSource;
import org.intarsia.imageio.stack.ShownFrames;
import org.intarsia.imageio.stack.Stack;
import org.intarsia.imageio.stack.View;
import org.intarsia.imageio.tiff.TiffReader;
import org.intarsia.imageio.webp.WebpReader;

/** Finds the reader for a file's content. */
final class Readers {
    /** A PNG of more pixels is decoded row by row. */
    static final long MOST_PIXELS_HELD = 1 << 23;

    private static final int MOST_BYTES_HELD = 1 << 24;
    private static final int HEAD_BYTES = 16;
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    private Readers() {}

    /**
     * Opens the frame that the request chooses, or else all that the file holds. The result closes the channel.
     *
     * @param animations whether the frames of an animation are taken as a stack, which loses their timing
     */
    static ArraySource open(SeekableByteChannel channel, Request request, boolean animations) throws IOException {
        try {
            FileBytes file = new FileBytes(channel);
            byte[] head = file.read(0, (int) Math.min(file.size(), HEAD_BYTES));
            channel.position(0);
            if (Bytes.matches(head, 0, "IT")) {
                DecodeOptions options = DecodeOptions.DEFAULT
                        .withLimits(request.limits())
                        .withExecution(Execution.DEFAULT.withNotices(request.notices()));
                ArrayReader reader = file.size() <= MOST_BYTES_HELD
                        ? ArrayReader.open(whole(file), options)
                        : ArrayReader.open(channel, options);
                return View.closing(chosen(reader, request), channel);
            }
            Format format = formatOf(head);
            return switch (format) {
                case NPY -> View.closing(chosen(NpyReader.open(channel, request), request), channel);
                case NIFTI, NIFTI_GZIP -> View.closing(chosen(NiftiReader.open(channel, request), request), channel);
                case TIFF -> View.closing(TiffReader.open(channel, request), channel);
                case PNG -> openPng(channel, request, animations);
                default -> open(frames(whole(file), format, request), format, channel, request, animations);
            };
        } catch (IOException | RuntimeException | Error failure) {
            channel.close();
            throw failure;
        }
    }

    /** The one picture that the request asks for. */
    static Picture read(byte[] file, Request request) throws IOException {
        Format format = formatOf(file);
        if (format == Format.NPY || format == Format.NIFTI || format == Format.NIFTI_GZIP) {
            try (ArraySource source = open(new MemoryChannel(file), request, false)) {
                ArrayLayout layout = source.layout();
                if (layout.frames() > 1) {
                    request.chooseAmong(layout.frames());
                }
                if (!layout.framesArePictures()) {
                    throw new IntarsiaException(
                            "it holds an array, " + layout + ", that is no picture; ArrayFiles opens it");
                }
                request.checkSize(layout.width(), layout.height(), layout.pixelBytes());
                return source.readPicture(0);
            }
        }
        Picture picture = format == Format.TIFF
                ? TiffReader.read(file, request)
                : frames(file, format, request).chosen(request);
        return Orientation.upright(picture, request.notices());
    }

    private static Format formatOf(byte[] head) throws IntarsiaException {
        return Format.ofContent(head)
                .orElseThrow(() -> new IntarsiaException(
                        head.length == 0
                                ? "it is empty"
                                : "it is not a PNG, JPEG, TIFF, BMP, GIF, WebP, PNM, PFM, NumPy or NIfTI file"));
    }

    private static Frames frames(byte[] file, Format format, Request request) throws IOException {
        return switch (format) {
            case PNG -> new PngReader(new MemoryChannel(file), request);
            case PNM, PAM -> new PnmReader(file, request);
            case JPEG -> new JpegReader(file, request);
            case GIF -> new GifReader(file, request);
            case WEBP -> WebpReader.frames(file, request);
            case PFM -> Frames.of(Pfm.read(file, request));
            case BMP -> Frames.of(BmpReader.read(file, request));
            case TIFF, NPY, NIFTI, NIFTI_GZIP -> throw new AssertionError("read as arrays");
        };
    }

    private static ArraySource openPng(SeekableByteChannel channel, Request request, boolean animations)
            throws IOException {
        PngReader png = new PngReader(channel, request);
        Optional<Rows> rows = png.pixels() > MOST_PIXELS_HELD && request.frame() <= 0 ? png.rows() : Optional.empty();
        return rows.isPresent()
                ? View.closing(RowSource.of(rows.get(), request), channel)
                : open(png, Format.PNG, channel, request, animations);
    }

    private static ArraySource open(Frames frames, Format format, Closeable file, Request request, boolean animations)
            throws IOException {
        if (frames.count() == 1 || !animations) {
            return held(frames.chosen(request), file, request);
        }
        boolean animated = format == Format.PNG || format == Format.GIF || format == Format.WEBP;
        return View.closing(Stack.of(new ShownFrames(frames, animated, request.notices())), file);
    }

    private static ArraySource held(Picture picture, Closeable file, Request request) throws IOException {
        file.close();
        return ArraySource.of(Orientation.upright(picture, request.notices()));
    }

    private static ArraySource chosen(ArraySource source, Request request) throws IOException {
        if (request.frame() == Request.ONLY_FRAME) {
            return source;
        }
        try {
            return View.closing(
                    View.frame(source, request.chooseAmong(source.layout().frames())), source);
        } catch (IOException absent) {
            source.close();
            throw absent;
        }
    }

    private static byte[] whole(FileBytes file) throws IOException {
        if (file.size() > MAX_ARRAY) {
            throw new IntarsiaException("it is larger than 2 GiB, and files of its format are held whole");
        }
        return file.read(0, (int) file.size());
    }
}
