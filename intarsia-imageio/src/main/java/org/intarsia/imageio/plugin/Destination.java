package org.intarsia.imageio.plugin;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageTypeSpecifier;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.Rasters;
import org.intarsia.imageio.awt.ToImage;

/** Where a reader's parameters want the pixels: in which image, at which place, and in which bands. */
record Destination(ImageReadParam param, ImageTypeSpecifier own) {
    /** Whether anything more than the source region is asked for. */
    static boolean isAsked(ImageReadParam param) {
        return param.getDestination() != null
                || param.getDestinationType() != null
                || param.getDestinationBands() != null
                || param.getSourceBands() != null
                || !param.getDestinationOffset().equals(new Point())
                || param.getSourceXSubsampling() > 1
                || param.getSourceYSubsampling() > 1;
    }

    /** The type to make if the caller gave no image: theirs, or one with just the chosen bands. */
    Iterator<ImageTypeSpecifier> types() {
        int[] bands = param.getSourceBands();
        ImageTypeSpecifier type = own;
        if (param.getDestinationType() != null) {
            type = param.getDestinationType();
        } else if (bands != null && bands.length < own.getNumBands() && param.getDestinationBands() == null) {
            BufferedImage model = own.createBufferedImage(1, 1);
            Picture pixel = Rasters.isFloating(model.getRaster())
                    ? Picture.ofFloats(1, 1, bands.length, new float[bands.length])
                    : Picture.ofInts(1, 1, bands.length, depth(model, 0), new int[bands.length]);
            type = new ImageTypeSpecifier(ToImage.toImage(pixel));
        }
        return List.of(type).iterator();
    }

    /** Copies the decoded region into the image. Integers are scaled to its depth; what falls outside is dropped. */
    void fill(BufferedImage image, BufferedImage decoded) {
        WritableRaster target = image.getRaster();
        Point offset = param.getDestinationOffset();
        Raster source = Selection.pick(decoded.getRaster(), decoded.getRaster().getBounds(), param)
                .createTranslatedChild(offset.x, offset.y);
        int[] bands = Objects.requireNonNullElse(
                param.getDestinationBands(),
                IntStream.range(0, target.getNumBands()).toArray());
        if (bands.length != source.getNumBands() || IntStream.of(bands).anyMatch(b -> b >= target.getNumBands())) {
            throw new IllegalArgumentException("the source and destination bands do not match");
        }
        Rectangle shared = source.getBounds().intersection(target.getBounds());
        boolean intensities = !Rasters.isFloating(source)
                && !Rasters.isFloating(target)
                && !(image.getColorModel() instanceof IndexColorModel);
        double[] row = new double[Math.max(0, shared.width)];
        for (int band = 0; band < bands.length; band++) {
            double from = (1L << depth(decoded, 0)) - 1.0;
            double to = (1L << depth(image, bands[band])) - 1.0;
            for (int y = shared.y; y < shared.y + shared.height && row.length > 0; y++) {
                source.getSamples(shared.x, y, row.length, 1, band, row);
                for (int x = 0; intensities && from != to && x < row.length; x++) {
                    row[x] = (int) Math.round(Integer.toUnsignedLong((int) row[x]) * to / from);
                }
                target.setSamples(shared.x, y, row.length, 1, bands[band], row);
            }
        }
        if (image.isAlphaPremultiplied() && !decoded.isAlphaPremultiplied() && !shared.isEmpty()) {
            premultiply(image.getSubimage(shared.x, shared.y, shared.width, shared.height));
        }
    }

    private static void premultiply(BufferedImage part) {
        ColorModel model = part.getColorModel();
        // Coercing a scratch raster is the one way to get the same model without premultiplication.
        ColorModel straight = model.coerceData(model.createCompatibleWritableRaster(1, 1), false);
        straight.coerceData(part.getRaster(), true);
    }

    private static int depth(BufferedImage image, int band) {
        ColorModel model = image.getColorModel();
        return model instanceof IndexColorModel ? model.getPixelSize() : model.getComponentSize(band);
    }
}
