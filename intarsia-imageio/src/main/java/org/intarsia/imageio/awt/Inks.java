package org.intarsia.imageio.awt;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Optional;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** CMYK, which a picture cannot hold, converted to RGB. */
public final class Inks {
    private static final int INKS = 4;
    private static final int RGB = 3;

    private Inks() {}

    /** Converts through the picture's profile if it has a usable one. That profile is not kept: it describes inks. */
    public static Picture toRgb(Picture inks) {
        return inks.metadata()
                .get(Metadata.Kind.ICC_PROFILE)
                .filter(profile -> inks.bits() == Byte.SIZE)
                .flatMap(profile -> throughProfile(inks, profile))
                .orElseGet(() -> byComplement(inks))
                .withMetadata(inks.metadata().without(Metadata.Kind.ICC_PROFILE));
    }

    private static Optional<Picture> throughProfile(Picture inks, byte[] profile) {
        int width = inks.width();
        int height = inks.height();
        WritableRaster source = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, INKS, null);
        source.setDataElements(0, 0, width, height, inks.toBytes());
        WritableRaster target = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, RGB, null);
        try {
            ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(profile));
            new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null).filter(source, target);
        } catch (IllegalArgumentException | CMMException unusable) {
            return Optional.empty();
        }
        return Optional.of(
                Picture.ofBytes(width, height, RGB, Byte.SIZE, ((DataBufferByte) target.getDataBuffer()).getData()));
    }

    private static Picture byComplement(Picture picture) {
        SampleBuffer inks = SampleBuffer.of(picture);
        SampleBuffer colours = new SampleBuffer(inks.width(), inks.height(), RGB, inks.bits());
        long full = SampleRange.fullScale(inks.bits());
        for (int from = 0, to = 0; from < inks.count(); from += INKS) {
            long light = full - inks.get(from + RGB);
            for (int c = 0; c < RGB; c++) {
                colours.set(to++, (int) (((full - inks.get(from + c)) * light + full / 2) / full));
            }
        }
        return colours.toPicture();
    }
}
