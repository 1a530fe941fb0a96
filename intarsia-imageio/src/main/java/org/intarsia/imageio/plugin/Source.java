package org.intarsia.imageio.plugin;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import org.intarsia.ArraySource;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FrameImages;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.common.SampleBuffer;
import org.jspecify.annotations.Nullable;

/** What a writer's parameters take from an image: which pixels, which bands, and the metadata that is true of them. */
record Source(IIOImage image, ImageWriteParam param, Consumer<Notice> notices) {
    ArraySource toFrame() throws IIOInvalidTreeException {
        Raster whole = image.hasRaster() ? image.getRaster() : FromImage.rasterOf(image.getRenderedImage());
        ColorModel model = image.hasRaster() ? null : image.getRenderedImage().getColorModel();
        Raster pixels = Selection.pickPixels(whole, Selection.region(whole.getBounds(), param), param);
        Raster chosen = Selection.pickBands(pixels, param);
        int[] bands = Selection.bands(whole.getNumBands(), param);
        boolean allBands =
                Arrays.equals(bands, IntStream.range(0, whole.getNumBands()).toArray());
        Metadata blocks = blocks(whole.getBounds());
        if (!allBands) {
            blocks = withoutBandFacts(blocks);
        }
        if (!FrameImages.fitsPicture(chosen)) {
            return FrameImages.toArray(chosen, allBands ? model : null, blocks.has(Kind.SIGNED))
                    .withMetadata(blocks.without(Kind.SIGNED).without(Kind.CHANNEL_ROLES));
        }
        return ArraySource.of(withMetadata(allBands ? picture(pixels, model) : picture(pixels, model, bands), blocks));
    }

    private Picture picture(Raster pixels, @Nullable ColorModel model) {
        if (model != null && !FromImage.keepsBands(model)) {
            notices.accept(Notice.converted("the colour space", "8-bit sRGB"));
        }
        return model == null ? FromImage.toPicture(pixels) : FromImage.toPicture(pixels, model);
    }

    /** Bands are taken from the whole picture where there is one, so that they are widened and unpremultiplied alike. */
    private Picture picture(Raster pixels, @Nullable ColorModel model, int[] bands) {
        if (model == null
                || model instanceof IndexColorModel
                || !FromImage.keepsBands(model)
                || !FrameImages.fitsPicture(pixels)) {
            return FromImage.toPicture(Selection.pickBands(pixels, param));
        }
        Picture whole = FromImage.toPicture(pixels, model);
        SampleBuffer all = SampleBuffer.of(whole);
        SampleBuffer chosen = new SampleBuffer(whole.width(), whole.height(), bands.length, whole.bits());
        for (int i = 0; i < chosen.count(); i++) {
            chosen.set(i, all.get(i / bands.length * whole.channels() + bands[i % bands.length]));
        }
        Metadata metadata = whole.metadata().without(Kind.CHANNEL_ROLES);
        if (bands.length < model.getNumColorComponents()) {
            metadata = metadata.without(Kind.ICC_PROFILE);
        }
        return chosen.toPictureLike(whole).withMetadata(metadata);
    }

    private Metadata blocks(Rectangle bounds) throws IIOInvalidTreeException {
        IIOMetadata given = image.getMetadata();
        if (given == null) {
            return Metadata.NONE;
        }
        if (IntarsiaMetadata.hasText(given)) {
            notices.accept(
                    Notice.dropped("the text entries", "only gamma and resolution are taken from another format"));
        }
        Metadata blocks = IntarsiaMetadata.blocksOf(given);
        Dimension described = IntarsiaMetadata.sizeOf(given);
        if (described != null && !described.equals(bounds.getSize())) {
            blocks = Selection.resized(blocks, bounds.getSize(), notices);
        }
        return Selection.metadata(blocks, bounds, param, notices);
    }

    private Metadata withoutBandFacts(Metadata blocks) {
        if (blocks.has(Kind.GDAL_METADATA)) {
            notices.accept(Notice.dropped(Kind.GDAL_METADATA.subject(), "other bands were chosen"));
        }
        return blocks.without(Kind.GDAL_METADATA).without(Kind.CHANNEL_ROLES);
    }

    /** How the samples are to be read comes from the image itself, which may have changed since it was read. */
    private static Picture withMetadata(Picture picture, Metadata given) {
        Metadata blocks = given.without(Kind.MAX_VALUE).without(Kind.PREMULTIPLIED);
        if (picture.bits() == Short.SIZE) {
            blocks = blocks.without(Kind.SIGNED);
        }
        if (picture.channels() % 2 == 0 && !picture.metadata().has(Kind.CHANNEL_ROLES)) {
            blocks = blocks.without(Kind.CHANNEL_ROLES);
        }
        for (Kind kind : picture.metadata().kinds()) {
            if (!blocks.has(kind)) {
                blocks = blocks.with(kind, picture.metadata().get(kind).orElseThrow());
            }
        }
        if (picture.bits() == Integer.SIZE && !picture.isFloat() && blocks.has(Kind.SIGNED)) {
            // Java 2D has no unsigned int, so only the metadata can tell that these are two's complement.
            SampleBuffer samples = SampleBuffer.of(picture);
            samples.flipSigns();
            return samples.toPicture().withMetadata(blocks);
        }
        return picture.withMetadata(blocks);
    }
}
