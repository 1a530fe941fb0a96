package org.intarsia.imageio.pnm;

import java.io.IOException;
import java.io.OutputStream;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Writes binary PGM, PPM or PAM, with the samples as they are. */
public final class PnmWriter {
    private static final int BLOCK_SAMPLES = 1 << 17;

    private PnmWriter() {}

    public static void write(Picture picture, OutputStream out) throws IOException {
        Picture colours = picture.expandPalette();
        String magic = (colours.channels() == 1 ? "P5" : "P6").concat(comments(picture));
        out.write(header(magic, colours, Integer.toString(SampleRange.maxValue(colours))));
        writeSamples(colours, out);
    }

    public static void writeArbitrary(Picture picture, OutputStream out) throws IOException {
        Picture colours = picture.expandPalette();
        String type = (colours.channels() < 3 ? "GRAYSCALE" : "RGB") + (colours.channels() % 2 == 0 ? "_ALPHA" : "");
        out.write(Bytes.of(
                "P7" + comments(picture) + "\nWIDTH " + colours.width() + "\nHEIGHT " + colours.height() + "\nDEPTH "
                        + colours.channels() + "\nMAXVAL " + SampleRange.maxValue(colours) + "\nTUPLTYPE "
                        + (SampleRange.hasPlainBands(colours) ? "BANDS" : type) + "\nENDHDR\n"));
        writeSamples(colours, out);
    }

    /** Each line of the comment as a line of the header, so that no text can pass for a number. */
    private static String comments(Picture picture) {
        StringBuilder lines = new StringBuilder();
        picture.metadata()
                .get(Kind.COMMENT)
                .ifPresent(comment -> Bytes.text(comment)
                        .lines()
                        .forEach(line -> lines.append("\n# ").append(line)));
        return lines.toString();
    }

    private static void writeSamples(Picture colours, OutputStream out) throws IOException {
        int maxValue = SampleRange.maxValue(colours);
        SampleBuffer samples = SampleBuffer.of(colours);
        if (SampleRange.hasOwnMaxValue(colours)) {
            // Lossy coding knows the bits but not the maxval, and may overshoot it.
            for (int i = 0; i < samples.count(); i++) {
                samples.set(i, Math.min(samples.get(i), maxValue));
            }
        }

        int sampleBytes = maxValue >> Byte.SIZE == 0 ? 1 : 2;
        byte[] block = new byte[Math.min(BLOCK_SAMPLES, samples.count()) * sampleBytes];
        for (int done = 0; done < samples.count(); ) {
            int count = Math.min(BLOCK_SAMPLES, samples.count() - done);
            samples.pack(done, count, sampleBytes * Byte.SIZE, block, 0);
            out.write(block, 0, count * sampleBytes);
            done += count;
        }
    }

    /** Joined without the + operator, whose first use costs a cold JVM tens of milliseconds. */
    static byte[] header(String magic, Picture picture, String range) {
        String size = String.join(" ", Integer.toString(picture.width()), Integer.toString(picture.height()));
        return Bytes.of(String.join("\n", magic, size, range, ""));
    }
}
