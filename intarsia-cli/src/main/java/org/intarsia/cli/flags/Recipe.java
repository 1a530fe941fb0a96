package org.intarsia.cli.flags;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Encoding;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.text.Words;

/** How to turn a picture's file into a coded one, and what that promises. */
public record Recipe(EncodeOptions options, OptionalInt frame, boolean strip, double maxError, OptionalDouble noData) {
    private static final double PSNR_ROUNDING = 1e-6;

    public Picture read(byte[] file, Limits limits) throws IOException {
        Picture picture = Pictures.read(file, limits, frame);
        return strip ? picture.withMetadata(picture.metadata().stripped()) : picture;
    }

    public Encoding encode(Picture picture, Execution execution) {
        return Intarsia.encodeAndMeasure(picture, withNoData(options, picture).withExecution(execution));
    }

    /** Sets the no-data value, if there is one, as this picture stores it. */
    public EncodeOptions withNoData(EncodeOptions start, Picture picture) {
        return noData.isEmpty() ? start : start.withNoData(NoData.asStored(noData.getAsDouble(), picture));
    }

    /** The fidelity of an encoding, in words. */
    public String fidelity(Encoding encoding) {
        if (encoding.psnr().isPresent()) {
            return Words.decibels(encoding.psnr().getAsDouble());
        }
        return maxError > 0 ? "every sample within " + Words.plain(maxError) : "lossless";
    }

    /** Decodes a written file, and throws unless it keeps every promise that the encoding made. */
    public void verify(Picture source, Encoding encoding, byte[] written, DecodeOptions decoding) throws IOException {
        Picture decoded;
        Difference difference;
        try {
            decoded = Intarsia.decode(written, decoding);
            difference = Difference.between(source, decoded);
        } catch (IntarsiaException | IllegalArgumentException unreadable) {
            throw new IOException("verification failed: " + unreadable.getMessage(), unreadable);
        }
        check(decoded.metadata().equals(source.metadata()), "the metadata changed");
        if (encoding.psnr().isPresent()) {
            check(
                    difference.psnr() >= encoding.psnr().getAsDouble() - PSNR_ROUNDING,
                    "it decodes to only " + Words.decibels(difference.psnr()));
        } else if (maxError > 0) {
            check(difference.maxError() <= maxError, "a sample is off by " + Words.plain(difference.maxError()));
        } else {
            check(decoded.equals(source), "it does not decode to the same picture");
        }
        check(
                noData.isEmpty() || Difference.agreeOn(NoData.asStored(noData.getAsDouble(), source), source, decoded),
                "the set of no-data samples changed");
    }

    private static void check(boolean holds, String fault) throws IOException {
        if (!holds) {
            throw new IOException("verification failed: " + fault);
        }
    }
}
