package org.intarsia.imageio.tiff.colour;

import java.io.IOException;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.imageio.awt.Inks;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.directory.Field;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.raster.PixelFormat;
import org.intarsia.imageio.tiff.raster.Storage;

/** Pages in CMYK, which become RGB. Alpha and other extra samples stay. */
final class Separated {
    private static final int INKS = 4;
    private static final int CMYK = 1;

    private Separated() {}

    static Interpretation of(Storage storage, Request request) throws IOException {
        PixelFormat pixel = storage.pixel();
        if (pixel.channels() < INKS
                || storage.page().number(Tag.INK_SET, CMYK) != CMYK
                || pixel.bits() > Short.SIZE
                || !Channels.isUnsigned(pixel.type())) {
            throw new IntarsiaException("of TIFF files in inks, only CMYK of up to 16 bits is read");
        }
        request.tell(Notice.converted("CMYK", "RGB"));
        request.checkMetadata(storage.page().length(Tag.ICC_PROFILE));
        Optional<Field> profile =
                storage.page().load(tag -> tag == Tag.ICC_PROFILE).get(Tag.ICC_PROFILE);
        Metadata metadata = profile.map(field -> Metadata.NONE.with(Metadata.Kind.ICC_PROFILE, field.bytes()))
                .orElse(Metadata.NONE);
        ArrayLayout stored = Photometrics.storedLayout(storage, INKS);
        ArrayLayout layout = ArrayLayout.ofFrame(pixel.type(), stored.width(), stored.height(), pixel.channels() - 1)
                .withBits(pixel.bits())
                .withRoles(stored.roles().subList(1, pixel.channels()));
        return Interpretation.asStored(stored).then(layout, samples -> toRgb(samples, pixel, metadata));
    }

    private static byte[] toRgb(byte[] samples, PixelFormat pixel, Metadata metadata) {
        int size = pixel.type().bytes();
        int from = pixel.channels() * size;
        int to = from - size;
        int pixels = samples.length / from;
        byte[] inks = new byte[pixels * INKS * size];
        byte[] result = new byte[pixels * to];
        for (int i = 0; i < pixels; i++) {
            System.arraycopy(samples, i * from, inks, i * INKS * size, INKS * size);
            System.arraycopy(samples, i * from + size, result, i * to, to);
        }
        ArrayLayout row = ArrayLayout.ofFrame(pixel.type(), pixels, 1, INKS).withBits(pixel.bits());
        Picture picture = SampleArray.ofBytes(row, inks).readPicture(0).withMetadata(metadata);
        byte[] colours = SampleArray.of(Inks.toRgb(picture)).toBytes();
        int colourBytes = (INKS - 1) * size;
        for (int i = 0; i < pixels; i++) {
            System.arraycopy(colours, i * colourBytes, result, i * to, colourBytes);
        }
        return result;
    }
}
