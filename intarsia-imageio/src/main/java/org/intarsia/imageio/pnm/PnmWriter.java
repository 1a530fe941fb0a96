package org.intarsia.imageio.pnm;

import java.io.IOException;
import java.io.OutputStream;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Writes binary PGM or PPM, with the samples as they are. */
public final class PnmWriter {
    private static final int BLOCK_SAMPLES = 1 << 17;

    private PnmWriter() {}

    public static void write(Picture picture, OutputStream out) throws IOException {
        Picture colours = picture.expandPalette();
        int maxValue = SampleRange.maxValue(colours);
        SampleBuffer samples = SampleBuffer.of(colours);
        if (SampleRange.hasOwnMaxValue(colours)) {
            // Lossy coding knows the bits but not the maxval, and may overshoot it.
            for (int i = 0; i < samples.count(); i++) {
                samples.set(i, Math.min(samples.get(i), maxValue));
            }
        }
        out.write(header(colours.channels() == 1 ? "P5" : "P6", colours, Integer.toString(maxValue)));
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
