package org.intarsia.imageio.plugin;

import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.common.SampleBuffer;
import org.jspecify.annotations.Nullable;

/** Writes an Intarsia file. Nothing reaches the output until the whole file is ready. */
final class IntarsiaImageWriter extends ImageWriter {
    IntarsiaImageWriter(ImageWriterSpi provider) {
        super(provider);
    }

    @Override
    public ImageWriteParam getDefaultWriteParam() {
        return new IntarsiaWriteParam(getLocale());
    }

    @Override
    public @Nullable IIOMetadata getDefaultStreamMetadata(@Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public @Nullable IIOMetadata convertStreamMetadata(IIOMetadata metadata, @Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public IIOMetadata getDefaultImageMetadata(ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return new IntarsiaMetadata(type, Metadata.NONE);
    }

    @Override
    public @Nullable IIOMetadata convertImageMetadata(
            IIOMetadata metadata, ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        try {
            return new IntarsiaMetadata(type, IntarsiaMetadata.blocksOf(metadata));
        } catch (IIOInvalidTreeException unconvertible) {
            return null;
        }
    }

    @Override
    public boolean canWriteRasters() {
        return true;
    }

    @Override
    public void write(@Nullable IIOMetadata streamMetadata, IIOImage image, @Nullable ImageWriteParam given)
            throws IOException {
        if (!(getOutput() instanceof ImageOutputStream out)) {
            throw new IllegalStateException("no output has been set");
        }
        ImageWriteParam param = Objects.requireNonNullElseGet(given, this::getDefaultWriteParam);
        Picture picture = withMetadata(pictureOf(image, param), image.getMetadata());
        EncodeOptions options = IntarsiaWriteParam.optionsOf(param);
        clearAbortRequest();
        processImageStarted(0);
        Optional<byte[]> file;
        try {
            file = new Progress(this::processImageProgress, this::abortRequested)
                    .run(execution -> Intarsia.encode(picture, options.withExecution(execution)));
        } catch (IllegalArgumentException impossible) {
            throw new IIOException("Cannot write the Intarsia image: " + impossible.getMessage(), impossible);
        }
        if (file.isEmpty()) {
            processWriteAborted();
            return;
        }
        out.write(file.get());
        out.flush();
        processImageComplete();
    }

    private static Picture pictureOf(IIOImage image, ImageWriteParam param) {
        Raster whole = image.hasRaster() ? image.getRaster() : FromImage.rasterOf(image.getRenderedImage());
        Raster picked = Selection.pick(whole, Selection.region(whole.getBounds(), param), param);
        ColorModel model = image.hasRaster() ? null : image.getRenderedImage().getColorModel();
        boolean allBands = param.getSourceBands() == null
                || Arrays.equals(
                        param.getSourceBands(),
                        IntStream.range(0, whole.getNumBands()).toArray());
        return model != null && allBands ? FromImage.toPicture(picked, model) : FromImage.toPicture(picked);
    }

    /** How the samples are to be read comes from the image itself, which may have changed since it was read. */
    private static Picture withMetadata(Picture picture, @Nullable IIOMetadata given) throws IIOInvalidTreeException {
        Metadata blocks = given == null ? Metadata.NONE : IntarsiaMetadata.blocksOf(given);
        blocks = blocks.without(Kind.MAX_VALUE).without(Kind.PREMULTIPLIED);
        if (picture.bits() == Short.SIZE) {
            blocks = blocks.without(Kind.SIGNED);
        }
        for (Kind kind : picture.metadata().kinds()) {
            if (!blocks.kinds().contains(kind)) {
                blocks = blocks.with(kind, picture.metadata().get(kind).orElseThrow());
            }
        }
        if (picture.bits() == Integer.SIZE
                && !picture.isFloat()
                && blocks.kinds().contains(Kind.SIGNED)) {
            // Java 2D has no unsigned int, so only the metadata can tell that these are two's complement.
            SampleBuffer samples = SampleBuffer.of(picture);
            samples.flipSigns();
            return samples.toPicture().withMetadata(blocks);
        }
        return picture.withMetadata(blocks);
    }
}
