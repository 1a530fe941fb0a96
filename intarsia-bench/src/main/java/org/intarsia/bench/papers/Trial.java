package org.intarsia.bench.papers;

import java.io.IOException;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.cli.measure.Difference;

/** A real file, and the PSNR of what a decoder made of it. */
record Trial(byte[] file, double psnr) {
    static Trial of(Picture picture, EncodeOptions options) throws IOException {
        byte[] file = Intarsia.encode(picture, options);
        return new Trial(
                file, Difference.between(picture, Intarsia.decode(file)).psnr());
    }

    long bits() {
        return (long) Byte.SIZE * file.length;
    }

    long contourBits() throws IOException {
        return Byte.SIZE * Intarsia.inspect(file).layers().getOrDefault("contours", 0L);
    }
}
