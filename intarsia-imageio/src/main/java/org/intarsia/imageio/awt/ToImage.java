package org.intarsia.imageio.awt;

import java.awt.Transparency;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.ImageTypeSpecifier;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Makes Java 2D images from pictures. */
public final class ToImage {
    private static final int RGB = 3;
    private static final int RGBA = 4;

    private ToImage() {}

    public static BufferedImage toImage(Picture picture) {
        Picture stored = SampleRange.hasOwnMaxValue(picture) ? SampleRange.inWholeBytes(picture) : picture;
        BufferedImage image = typeOf(stored).createBufferedImage(stored.width(), stored.height());
        SampleBuffer samples = SampleBuffer.of(stored);
        if (SampleRange.isSigned(stored) && stored.bits() >= Short.SIZE) {
            samples.flipSigns();
        }
        Rasters.write(samples, image.getRaster());
        return image;
    }

    private static ImageTypeSpecifier typeOf(Picture picture) {
        int bits = picture.bits();
        int channels = picture.channels();
        if (picture.palette().isPresent()) {
            return indexed(picture.palette().get(), bits);
        }
        if (channels == 1 && bits < Byte.SIZE) {
            return indexed(SampleRange.greyRamp(bits), bits);
        }
        Optional<ColorSpace> profiled = profiledSpace(picture);
        if (profiled.isEmpty() && bits == Byte.SIZE && channels >= RGB) {
            return ImageTypeSpecifier.createFromBufferedImageType(
                    channels == RGBA ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR);
        }
        int[] sizes = new int[channels];
        Arrays.fill(sizes, bits);
        boolean alpha = channels % 2 == 0;
        return withModel(new ComponentColorModel(
                profiled.orElse(ColorSpace.getInstance(channels >= RGB ? ColorSpace.CS_sRGB : ColorSpace.CS_GRAY)),
                sizes,
                alpha,
                alpha && picture.metadata().kinds().contains(Kind.PREMULTIPLIED),
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                dataType(picture)));
    }

    private static ImageTypeSpecifier indexed(int[] palette, int bits) {
        int type = bits > Byte.SIZE ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE;
        int depth = Integer.highestOneBit(2 * bits - 1);
        return withModel(new IndexColorModel(depth, palette.length, palette, 0, true, -1, type));
    }

    private static ImageTypeSpecifier withModel(ColorModel model) {
        return new ImageTypeSpecifier(
                model, model.createCompatibleWritableRaster(1, 1).getSampleModel());
    }

    private static int dataType(Picture picture) {
        if (picture.bits() == Integer.SIZE) {
            return picture.isFloat() ? DataBuffer.TYPE_FLOAT : DataBuffer.TYPE_INT;
        }
        if (picture.bits() == Short.SIZE && SampleRange.isSigned(picture)) {
            return DataBuffer.TYPE_SHORT;
        }
        return picture.bits() > Byte.SIZE ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE;
    }

    /** The space of the picture's profile, unless Java 2D cannot use it or it describes other channels. */
    private static Optional<ColorSpace> profiledSpace(Picture picture) {
        int wanted = picture.channels() >= RGB ? ColorSpace.TYPE_RGB : ColorSpace.TYPE_GRAY;
        try {
            Optional<ColorSpace> space = picture.metadata()
                    .get(Kind.ICC_PROFILE)
                    .<ColorSpace>map(profile -> new ICC_ColorSpace(ICC_Profile.getInstance(profile)))
                    .filter(found -> found.getType() == wanted);
            // A profile with damaged tables fails only when it is first used.
            return space.filter(found -> found.toRGB(new float[found.getNumComponents()]).length == RGB);
        } catch (IllegalArgumentException | CMMException unusable) {
            return Optional.empty();
        }
    }
}
