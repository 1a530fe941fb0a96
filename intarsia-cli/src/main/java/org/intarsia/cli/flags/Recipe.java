package org.intarsia.cli.flags;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.intarsia.ArrayReader;
import org.intarsia.ArraySource;
import org.intarsia.ArrayWriter;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Encoding;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.measure.Comparison;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.text.Words;
import org.intarsia.imageio.ArrayFiles;

/** How to turn a file of another format into a coded one, and what that promises. */
public record Recipe(EncodeOptions options, OptionalInt frame, boolean strip, double maxError, OptionalDouble noData) {
    private static final double PSNR_ROUNDING = 1e-6;

    public Picture read(byte[] file, Limits limits) throws IOException {
        return read(file, limits, Notice.IGNORE);
    }

    /** Reads a file of one picture. */
    public Picture read(byte[] file, Limits limits, Consumer<Notice> notices) throws IOException {
        Picture picture = Pictures.read(file, limits, frame, notices);
        return strip ? picture.withMetadata(picture.metadata().stripped()) : picture;
    }

    /** Opens a picture or a stack. The source closes the channel. */
    public ArraySource open(SeekableByteChannel file, Limits limits, Consumer<Notice> notices) throws IOException {
        return trimmed(
                frame.isPresent()
                        ? ArrayFiles.openFrame(file, frame.getAsInt(), limits, notices)
                        : ArrayFiles.open(file, limits, notices));
    }

    /** The source without what --strip drops. */
    public ArraySource trimmed(ArraySource source) {
        return strip ? ArrayFiles.stripped(source) : source;
    }

    public Encoding encode(Picture picture, Execution execution) {
        return Intarsia.encodeAndMeasure(picture, withNoData(options, picture).withExecution(execution));
    }

    public ArrayWriter.Result write(ArraySource source, OutputStream out, Execution execution) throws IOException {
        EncodeOptions suited =
                noData.isEmpty() ? options : options.withNoData(NoData.asHeld(noData.getAsDouble(), source));
        return ArrayWriter.write(source, out, suited.withExecution(execution));
    }

    /** Sets the no-data value, if there is one, as this picture stores it. */
    public EncodeOptions withNoData(EncodeOptions start, Picture picture) {
        return noData.isEmpty() ? start : start.withNoData(NoData.asStored(noData.getAsDouble(), picture));
    }

    public String fidelity(Encoding encoding) {
        return fidelity(encoding.psnr());
    }

    /** The fidelity of an encoding, in words. */
    public String fidelity(OptionalDouble psnr) {
        if (psnr.isPresent()) {
            return Words.decibels(psnr.getAsDouble());
        }
        return maxError > 0 ? "every sample within " + Words.plain(maxError) : "lossless";
    }

    public void verify(Picture source, Encoding encoding, byte[] written, DecodeOptions decoding) throws IOException {
        verify(ArraySource.of(source), encoding.psnr(), () -> ArrayReader.open(written, decoding));
    }

    /** Decodes a written file, and throws unless it keeps every promise that the encoding made. */
    public void verify(ArraySource source, OptionalDouble psnr, Failure.Attempt<ArrayReader> written)
            throws IOException {
        OptionalDouble marker = noData.isPresent() ? noData : source.metadata().noDataValue();
        Comparison comparison;
        try (ArrayReader decoded = written.run()) {
            decoded.verify();
            comparison = new Comparison(
                    source,
                    decoded,
                    marker.isEmpty() ? marker : OptionalDouble.of(NoData.asHeld(marker.getAsDouble(), source)));
        } catch (IntarsiaException | IllegalArgumentException unreadable) {
            throw new IOException("verification failed: " + unreadable.getMessage(), unreadable);
        }
        Difference difference = comparison.difference();
        check(comparison.namesAndMetadataAgree(), "the metadata changed");
        if (psnr.isPresent()) {
            check(
                    difference.psnr() >= psnr.getAsDouble() - PSNR_ROUNDING,
                    "it decodes to only " + Words.decibels(difference.psnr()));
        } else if (maxError > 0) {
            check(difference.maxError() <= maxError, "a sample is off by " + Words.plain(difference.maxError()));
        } else {
            check(comparison.isExact(), "it does not decode to the same picture");
        }
        check(comparison.markersAgree(), "the set of no-data samples changed");
    }

    private static void check(boolean holds, String fault) throws IOException {
        if (!holds) {
            throw new IOException("verification failed: " + fault);
        }
    }
}
