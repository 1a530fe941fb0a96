package org.intarsia.imageio.plugin;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageTypeSpecifier;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.awt.Rasters;
import org.intarsia.imageio.common.SampleRange;

/** Where a reader's parameters want the pixels: in which image, at which place, and in which bands. */
final class Destination {
    private final ImageReadParam param;
    private final BufferedImage image;
    private final int[] sourceBands;
    private final int[] bands;

    /** Refuses an image in which the frame's samples would mean something else. */
    Destination(ImageReadParam param, BufferedImage image, ImageTypeSpecifier own) throws IIOException {
        this.param = param;
        this.image = image;
        int present = image.getRaster().getNumBands();
        sourceBands = Selection.bands(own.getSampleModel().getNumBands(), param);
        bands = Objects.requireNonNullElse(
                param.getDestinationBands(), IntStream.range(0, present).toArray());
        int[] from = paletteOf(own.getColorModel());
        int[] to = paletteOf(image.getColorModel());
        if (from.length == 0
                ? to.length > 0
                : !Arrays.equals(from, 0, from.length, to, 0, Math.min(from.length, to.length))) {
            throw new IIOException(
                    from.length == 0
                            ? "The destination has a palette, and the image has none"
                            : "The image holds indices, and the destination does not have their palette");
        }
        if (bands.length != sourceBands.length || IntStream.of(bands).anyMatch(band -> band >= present)) {
            throw new IllegalArgumentException("the source and destination bands do not match");
        }
    }

    /** The types that may be made if the caller gave no image. Where bands are chosen, one with just those is first. */
    static List<ImageTypeSpecifier> types(ImageReadParam param, FrameKind kind) throws IntarsiaException {
        List<ImageTypeSpecifier> types = new ArrayList<>(kind.types());
        int[] chosen = param.getSourceBands();
        if (chosen != null && chosen.length < kind.layout().channels() && param.getDestinationBands() == null) {
            types.add(0, kind.typeOfBands(chosen.length));
        }
        return types;
    }

    /** Copies a decoded piece to its place in the result. Integers are scaled in depth; what falls outside is dropped. */
    void fill(BufferedImage piece, Point place) {
        Point offset = param.getDestinationOffset();
        Raster source =
                inDestinationColours(piece).getRaster().createTranslatedChild(offset.x + place.x, offset.y + place.y);
        WritableRaster target = image.getRaster();
        Rectangle shared = source.getBounds().intersection(target.getBounds());
        if (shared.isEmpty()) {
            return;
        }
        if (choosesNoBands() && image.getColorModel().equals(piece.getColorModel())) {
            target.setDataElements(
                    shared.x,
                    shared.y,
                    shared.width,
                    shared.height,
                    source.getDataElements(shared.x, shared.y, shared.width, shared.height, null));
            return;
        }
        boolean intensities = !Rasters.isFloating(source)
                && !Rasters.isFloating(target)
                && paletteOf(image.getColorModel()).length == 0;
        double[] row = new double[shared.width];
        for (int i = 0; i < bands.length; i++) {
            double from = (1L << depth(piece, 0)) - 1.0;
            double to = (1L << depth(image, bands[i])) - 1.0;
            for (int y = shared.y; y < shared.y + shared.height; y++) {
                source.getSamples(shared.x, y, row.length, 1, sourceBands[i], row);
                for (int x = 0; intensities && from != to && x < row.length; x++) {
                    row[x] = (int) Math.round(Integer.toUnsignedLong((int) row[x]) * to / from);
                }
                target.setSamples(shared.x, y, row.length, 1, bands[i], row);
            }
        }
        if (image.isAlphaPremultiplied() && !piece.isAlphaPremultiplied()) {
            premultiply(image.getSubimage(shared.x, shared.y, shared.width, shared.height));
        }
    }

    private boolean choosesNoBands() {
        return param.getSourceBands() == null && param.getDestinationBands() == null;
    }

    /** Converts 8-bit colours that have a profile, if the destination is sRGB. */
    private BufferedImage inDestinationColours(BufferedImage piece) {
        ColorSpace space = piece.getColorModel().getColorSpace();
        boolean profiled = space.getType() == ColorSpace.TYPE_RGB && !space.isCS_sRGB();
        if (!profiled
                || piece.getType() == BufferedImage.TYPE_CUSTOM
                || !choosesNoBands()
                || !image.getColorModel().getColorSpace().isCS_sRGB()) {
            return piece;
        }
        // The colour bands are converted in place, as bare rasters, so that alpha is left alone.
        WritableRaster colours = piece.getRaster()
                .createWritableChild(0, 0, piece.getWidth(), piece.getHeight(), 0, 0, new int[] {0, 1, 2});
        WritableRaster packed =
                new BufferedImage(piece.getWidth(), piece.getHeight(), BufferedImage.TYPE_3BYTE_BGR).getRaster();
        packed.setRect(colours);
        colours.setRect(
                new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null).filter(packed, null));
        return piece;
    }

    /** The colours of an indexed image; none if its indices are simply greys, which is how Java 2D holds few bits. */
    private static int[] paletteOf(ColorModel model) {
        if (!(model instanceof IndexColorModel indexed)) {
            return new int[0];
        }
        int[] colours = new int[indexed.getMapSize()];
        indexed.getRGBs(colours);
        int bits = SampleRange.bitsFor(colours.length - 1);
        boolean greys = bits > 0 && bits <= Byte.SIZE && Arrays.equals(colours, SampleRange.greyRamp(bits));
        return greys ? new int[0] : colours;
    }

    private static void premultiply(BufferedImage part) {
        ColorModel model = part.getColorModel();
        // Coercing a scratch raster is the one way to get the same model without premultiplication.
        ColorModel straight = model.coerceData(model.createCompatibleWritableRaster(1, 1), false);
        straight.coerceData(part.getRaster(), true);
    }

    private static int depth(BufferedImage image, int band) {
        ColorModel model = image.getColorModel();
        return model instanceof IndexColorModel greys
                ? SampleRange.bitsFor(greys.getMapSize() - 1)
                : model.getComponentSize(band);
    }
}
