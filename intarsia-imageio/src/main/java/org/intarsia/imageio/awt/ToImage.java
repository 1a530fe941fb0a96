package org.intarsia.imageio.awt;

import java.awt.Transparency;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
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
        boolean bands = channels % 2 == 0 && endsInPlainBand(picture);
        boolean alpha = channels % 2 == 0 && !bands;
        ColorSpace space =
                bands ? new BandSpace(channels) : profiledSpace(picture).orElse(usualSpace(channels));
        int[] sizes = new int[channels];
        Arrays.fill(sizes, bits);
        ColorModel model = new ComponentColorModel(
                space,
                sizes,
                alpha,
                alpha && picture.metadata().kinds().contains(Kind.PREMULTIPLIED),
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                dataType(picture));
        if (bands || bits != Byte.SIZE || channels < RGB) {
            return withModel(model);
        }
        // It is the order of the bytes that makes a type standard, in any RGB space.
        int standard = channels == RGBA ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR;
        return new ImageTypeSpecifier(
                model, ImageTypeSpecifier.createFromBufferedImageType(standard).getSampleModel());
    }

    static ColorSpace usualSpace(int channels) {
        return ColorSpace.getInstance(channels >= RGB ? ColorSpace.CS_sRGB : ColorSpace.CS_GRAY);
    }

    private static boolean endsInPlainBand(Picture picture) {
        return picture.metadata()
                .get(Kind.CHANNEL_ROLES)
                .filter(roles ->
                        roles.length == picture.channels() && roles[roles.length - 1] == SampleRange.PLAIN_BAND)
                .isPresent();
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
                    .<ColorSpace>map(ProfileSpace::new)
                    .filter(found -> found.getType() == wanted);
            // A profile with damaged tables fails only when it is first used.
            return space.filter(found -> found.toRGB(new float[found.getNumComponents()]).length == RGB);
        } catch (IllegalArgumentException | CMMException unusable) {
            return Optional.empty();
        }
    }
}
