package org.intarsia.imageio.awt;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Arrays;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Makes pictures from Java 2D images. */
public final class FromImage {
    private static final int RGB = 3;

    private FromImage() {}

    public static Picture toPicture(RenderedImage image) {
        return toPicture(rasterOf(image), image.getColorModel());
    }

    public static Raster rasterOf(RenderedImage image) {
        return image instanceof BufferedImage buffered ? buffered.getRaster() : image.getData();
    }

    public static Picture toPicture(Raster raster, ColorModel model) {
        if (model instanceof IndexColorModel palette && raster.getNumBands() == 1) {
            return indexed(raster, palette);
        }
        if (model.getColorSpace() instanceof BandSpace && raster.getNumBands() <= RGB + 1) {
            byte[] roles = new byte[raster.getNumBands()];
            roles[roles.length - 1] = SampleRange.PLAIN_BAND;
            Metadata metadata = Metadata.NONE.with(Kind.CHANNEL_ROLES, roles);
            return finish(Rasters.read(raster, pictureBits(model.getComponentSize(0))), raster, metadata);
        }
        return holdsPlainSamples(raster, model) ? plain(raster, model) : asShown(raster, model);
    }

    /** The picture of 1 to 4 bands that no colour model explains. Bands of fewer bits are widened to the rest. */
    public static Picture toPicture(Raster raster) {
        int[] sizes = raster.getSampleModel().getSampleSize();
        int bits = pictureBits(Arrays.stream(sizes).max().orElseThrow());
        SampleBuffer samples = Rasters.read(raster, bits);
        for (int band = 0; band < sizes.length; band++) {
            long from = (1L << sizes[band]) - 1;
            for (int i = band; sizes[band] < bits && bits <= Short.SIZE && i < samples.count(); i += sizes.length) {
                samples.set(i, (int) (((long) samples.get(i) * SampleRange.fullScale(bits) + from / 2) / from));
            }
        }
        return finish(samples, raster, Metadata.NONE);
    }

    /** Whether the picture of such an image has its bands, rather than the sRGB colours that they stand for. */
    public static boolean keepsBands(ColorModel model) {
        ColorSpace space = model.getColorSpace();
        return space.getType() == ColorSpace.TYPE_RGB
                || space.getType() == ColorSpace.TYPE_GRAY
                || space instanceof BandSpace;
    }

    private static Picture indexed(Raster raster, IndexColorModel model) {
        int bits = Math.min(
                Short.SIZE,
                Math.max(model.getPixelSize(), raster.getSampleModel().getSampleSize(0)));
        SampleBuffer indices = Rasters.read(raster, bits);
        int[] colours = new int[model.getMapSize()];
        model.getRGBs(colours);
        if (bits < Byte.SIZE && Arrays.equals(colours, SampleRange.greyRamp(bits))) {
            return indices.toPicture();
        }
        return indices.toPicture(colours);
    }

    private static boolean holdsPlainSamples(Raster raster, ColorModel model) {
        int type = model.getColorSpace().getType();
        boolean known = model instanceof ComponentColorModel
                || (model instanceof DirectColorModel && model.getComponentSize(0) >= Byte.SIZE);
        return known
                && (type == ColorSpace.TYPE_RGB || type == ColorSpace.TYPE_GRAY)
                && raster.getNumBands() == model.getNumComponents()
                && Arrays.stream(model.getComponentSize()).distinct().count() == 1
                // Java 2D has its own rounding for 8-bit premultiplied sRGB, which is what callers compare with.
                && !(model.isAlphaPremultiplied()
                        && model.getColorSpace().isCS_sRGB()
                        && model.getComponentSize(0) == Byte.SIZE);
    }

    private static Picture plain(Raster raster, ColorModel model) {
        SampleBuffer samples = Rasters.read(raster, pictureBits(model.getComponentSize(0)));
        Metadata metadata = Metadata.NONE;
        ColorSpace space = model.getColorSpace();
        if (space instanceof ICC_ColorSpace profiled
                && !space.isCS_sRGB()
                && !space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY))) {
            metadata = metadata.with(Kind.ICC_PROFILE, profiled.getProfile().getData());
        }
        if (model.isAlphaPremultiplied() && Rasters.isFloating(raster)) {
            metadata = metadata.with(Kind.PREMULTIPLIED, new byte[0]);
        } else if (model.isAlphaPremultiplied()) {
            samples.unpremultiply();
        }
        return finish(samples, raster, metadata);
    }

    private static Picture finish(SampleBuffer samples, Raster raster, Metadata metadata) {
        if (raster.getTransferType() == DataBuffer.TYPE_DOUBLE) {
            throw new IllegalArgumentException("a picture cannot hold 64-bit floats");
        }
        if (raster.getTransferType() == DataBuffer.TYPE_SHORT) {
            samples.flipSigns();
            return samples.toPicture().withMetadata(metadata.with(Kind.SIGNED, new byte[0]));
        }
        return (Rasters.isFloating(raster) ? samples.toFloatPicture() : samples.toPicture()).withMetadata(metadata);
    }

    private static Picture asShown(Raster raster, ColorModel model) {
        int channels = model.hasAlpha() ? RGB + 1 : RGB;
        SampleBuffer samples = new SampleBuffer(raster.getWidth(), raster.getHeight(), channels, Byte.SIZE);
        Object pixel = null;
        int to = 0;
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int x = 0; x < raster.getWidth(); x++) {
                pixel = raster.getDataElements(raster.getMinX() + x, raster.getMinY() + y, pixel);
                int rgba = Integer.rotateLeft(model.getRGB(pixel), Byte.SIZE);
                for (int c = 0; c < channels; c++) {
                    samples.set(to++, rgba >>> (Byte.SIZE * (RGB - c)));
                }
            }
        }
        return samples.toPicture();
    }

    private static int pictureBits(int bits) {
        return bits > Short.SIZE ? Integer.SIZE : bits;
    }
}
