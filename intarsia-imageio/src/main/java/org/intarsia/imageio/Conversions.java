package org.intarsia.imageio;

import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.bmp.BmpWriter;
import org.intarsia.imageio.common.SampleRange;

/** Tells what the simpler formats do to samples. The writers of PNG and TIFF say so themselves. */
final class Conversions {
    private Conversions() {}

    static void tell(Picture picture, Format format, Consumer<Notice> notices) {
        if (format == Format.PNG || format == Format.TIFF || format == Format.PFM) {
            return;
        }
        Optional<int[]> palette = picture.palette();
        boolean inBytes = format == Format.BMP || format == Format.JPEG;
        if (palette.isPresent() && (format != Format.BMP || !BmpWriter.holds(palette.get()))) {
            notices.accept(Notice.converted("the palette's indices", "their colours"));
        } else if (palette.isEmpty() && inBytes && SampleRange.maxValue(picture) != SampleRange.fullScale(Byte.SIZE)) {
            notices.accept(SampleRange.scaling(picture, Byte.SIZE));
        }
        if (format == Format.BMP && picture.channels() == 2) {
            notices.accept(Notice.converted("grey with alpha", "RGBA"));
        }
        if (format == Format.JPEG) {
            notices.accept(Notice.converted("the samples", "JPEG of quality 95, which is lossy"));
        }
    }
}
