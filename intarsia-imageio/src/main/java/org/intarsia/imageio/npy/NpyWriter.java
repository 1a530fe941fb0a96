package org.intarsia.imageio.npy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.intarsia.ArraySource;
import org.intarsia.imageio.raw.RawSamples;

/** Writes an array's shape, type and samples as {@code numpy.save} does. The format holds nothing else. */
public final class NpyWriter {
    private NpyWriter() {}

    public static void write(ArraySource source, OutputStream out) throws IOException {
        out.write(NpyHeader.of(source.layout()));
        for (int frame = 0; frame < source.layout().frames(); frame++) {
            RawSamples.writeFrame(source, frame, UnaryOperator.identity(), out);
        }
    }
}
