package org.intarsia.imageio;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.SampleType;
import org.intarsia.imageio.bmp.BmpWriter;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.Rows;
import org.intarsia.imageio.jpeg.ExtendedXmp;
import org.intarsia.imageio.jpeg.JpegWriter;
import org.intarsia.imageio.nifti.NiftiWriter;
import org.intarsia.imageio.npy.NpyWriter;
import org.intarsia.imageio.png.PngWriter;
import org.intarsia.imageio.pnm.Pfm;
import org.intarsia.imageio.pnm.PnmWriter;
import org.intarsia.imageio.stack.RowSource;
import org.intarsia.imageio.stack.View;
import org.intarsia.imageio.tiff.TiffWriter;

/** Finds the writer for a format, and tells what that format does not keep. */
final class Writers {
    private static final int BUFFER_BYTES = 1 << 16;

    private Writers() {}

    static void write(ArraySource source, Format format, SeekableByteChannel channel, Consumer<Notice> notices)
            throws IOException {
        if (format == Format.TIFF) {
            TiffWriter.write(forTiff(source, notices), channel, notices);
            return;
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
        write(source, format, out, notices);
        out.flush();
    }

    static void write(ArraySource source, Format format, OutputStream out, Consumer<Notice> notices)
            throws IOException {
        if (format == Format.TIFF) {
            TiffWriter.write(forTiff(source, notices), out, notices);
            return;
        }
        Capacity.check(source, format);
        ArrayLayout layout = source.layout();
        if (format.holdsStacks()) {
            ArraySource numbers = View.asStored(told(source, format, notices));
            if (format == Format.NPY) {
                NpyWriter.write(numbers, out);
            } else {
                NiftiWriter.write(numbers, out, format == Format.NIFTI_GZIP, notices);
            }
            return;
        }
        FrameInfo info = source.frameInfo(0);
        boolean large = (long) layout.width() * layout.height() > Readers.MOST_PIXELS_HELD;
        if (format == Format.PNG && large && info.metadata().orientation() == Orientation.UPRIGHT) {
            Rows rows = RowSource.rowsOf(source, info.withMetadata(prepared(info.metadata(), format, notices)));
            PngWriter.write(rows, (long) layout.width() * layout.channels(), out, notices);
        } else {
            write(Orientation.upright(pictureOf(source, notices), notices), format, out, notices);
        }
    }

    private static void write(Picture given, Format format, OutputStream out, Consumer<Notice> notices)
            throws IOException {
        Picture picture = given.withMetadata(prepared(given.metadata(), format, notices));
        Conversions.tell(picture, format, notices);
        switch (format) {
            case PNG -> PngWriter.write(picture, out, notices);
            case PNM -> PnmWriter.write(picture, out);
            case PAM -> PnmWriter.writeArbitrary(picture, out);
            case PFM -> Pfm.write(picture, out);

            case JPEG -> JpegWriter.write(picture, out, notices);
            case BMP -> BmpWriter.write(picture, out, notices);
            default -> throw new AssertionError("refused, or written as an array");
        }
    }

    private static Picture pictureOf(ArraySource source, Consumer<Notice> notices) throws IOException {
        ArrayLayout layout = source.layout();
        if (layout.type() != SampleType.FLOAT16) {
            return source.readPicture(0);
        }
        notices.accept(Notice.converted("16-bit floats", "32-bit floats of the same values"));
        byte[] halves = source.read(0);
        float[] values = new float[halves.length / Short.BYTES];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) layout.type().getDouble(halves, i);
        }
        return Picture.ofFloats(layout.width(), layout.height(), layout.channels(), values)
                .withMetadata(source.metadata());
    }

    private static ArraySource forTiff(ArraySource source, Consumer<Notice> notices) throws IOException {
        ArrayLayout layout = source.layout();
        boolean turned = layout.frames() == 1
                && layout.framesArePictures()
                && source.metadata().orientation() != Orientation.UPRIGHT;
        ArraySource upright = turned ? ArraySource.of(Orientation.upright(source.readPicture(0), notices)) : source;
        return told(View.withMetadata(upright, ExtendedXmp::merged), Format.TIFF, notices);
    }

    /** The metadata in the form that the format takes. */
    private static Metadata prepared(Metadata given, Format format, Consumer<Notice> notices) {
        Metadata metadata = format == Format.PNG ? ExtendedXmp.merged(given) : given;
        CarriedMetadata.tellOfDropped(metadata, format, notices);
        return metadata;
    }

    /** The source, telling what each frame loses as it is written. */
    private static ArraySource told(ArraySource source, Format format, Consumer<Notice> notices) {
        String reason = format + " cannot hold it";
        return View.watched(source, info -> {
            CarriedMetadata.tellOfDropped(info.metadata(), format, notices);
            info.name().ifPresent(name -> notices.accept(Notice.dropped("the name of each frame", reason)));
            if (format != Format.TIFF && info.palette().isPresent()) {
                notices.accept(Notice.dropped("the palette", reason + ", and gets the indices"));
            }
            if (format != Format.TIFF && info.metadata().has(Kind.WHITE_IS_ZERO)) {
                notices.accept(Notice.dropped(Kind.WHITE_IS_ZERO.subject(), reason + ", and gets the stored numbers"));
            }
            if (format != Format.TIFF && info.metadata().has(Kind.MAX_VALUE)) {
                notices.accept(Notice.dropped(Kind.MAX_VALUE.subject(), reason));
            }
        });
    }
}
