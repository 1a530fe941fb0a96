package org.intarsia.imageio.plugin;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.intarsia.DecodeOptions;
import org.intarsia.Description;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.imageio.IntarsiaReadParam;
import org.intarsia.imageio.awt.ToImage;
import org.jspecify.annotations.Nullable;

/** Reads an Intarsia file. A source region decodes only the tiles that it touches. */
final class IntarsiaImageReader extends ImageReader {
    /** Telling a picture's size allocates nothing of that size, so any size may be told. */
    private static final Limits ANY_SIZE = new Limits(Long.MAX_VALUE, Limits.DEFAULT.maxMetadataBytes());

    private static final int BLOCK_BYTES = 1 << 14;

    private byte @Nullable [] file;
    private @Nullable Description description;

    IntarsiaImageReader(ImageReaderSpi provider) {
        super(provider);
    }

    @Override
    public void setInput(@Nullable Object source, boolean seekForwardOnly, boolean ignoreMetadata) {
        super.setInput(source, seekForwardOnly, ignoreMetadata);
        file = null;
        description = null;
    }

    @Override
    public int getNumImages(boolean allowSearch) {
        stream();
        return 1;
    }

    @Override
    public int getWidth(int index) throws IOException {
        return describe(index, ANY_SIZE).width();
    }

    @Override
    public int getHeight(int index) throws IOException {
        return describe(index, ANY_SIZE).height();
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int index) throws IOException {
        ImageTypeSpecifier own = ImageTypes.of(describe(index, ANY_SIZE));
        List<ImageTypeSpecifier> types = new ArrayList<>(List.of(own));
        types.addAll(ImageTypes.alternativesTo(own));
        return types.iterator();
    }

    @Override
    public ImageReadParam getDefaultReadParam() {
        return new IntarsiaReadParam();
    }

    @Override
    public @Nullable IIOMetadata getStreamMetadata() {
        return null;
    }

    @Override
    public IIOMetadata getImageMetadata(int index) throws IOException {
        Description described = describe(index, ANY_SIZE);
        return new IntarsiaMetadata(ImageTypes.of(described), described.metadata());
    }

    @Override
    public boolean canReadRaster() {
        return true;
    }

    @Override
    public Raster readRaster(int index, @Nullable ImageReadParam given) throws IOException {
        ImageReadParam param = Objects.requireNonNullElseGet(given, this::getDefaultReadParam);
        Description described = describe(index, limitsOf(param));
        Rectangle region = regionOf(described, param);
        Raster whole = decode(region, param)
                .orElseGet(() -> ImageTypes.of(described).createBufferedImage(region.width, region.height))
                .getRaster();
        return Selection.pick(whole, whole.getBounds(), param);
    }

    @Override
    public BufferedImage read(int index, @Nullable ImageReadParam given) throws IOException {
        ImageReadParam param = Objects.requireNonNullElseGet(given, this::getDefaultReadParam);
        Description described = describe(index, limitsOf(param));
        Optional<BufferedImage> decoded = decode(regionOf(described, param), param);
        if (decoded.isPresent() && !Destination.isAsked(param)) {
            return decoded.get();
        }
        Destination destination = new Destination(param, ImageTypes.of(described));
        BufferedImage image = getDestination(param, destination.types(), described.width(), described.height());
        decoded.ifPresent(source -> destination.fill(image, source));
        return image;
    }

    /** The source region at full resolution, or nothing if reading was aborted. */
    private Optional<BufferedImage> decode(Rectangle region, ImageReadParam param) throws IOException {
        DecodeOptions options = DecodeOptions.DEFAULT
                .withLimits(limitsOf(param))
                .withCrop(region.x, region.y, region.width, region.height);
        clearAbortRequest();
        processImageStarted(0);
        Progress progress = new Progress(this::processImageProgress, this::abortRequested);
        try {
            Optional<BufferedImage> image = progress.run(
                    execution -> ToImage.toImage(Intarsia.decode(bytes(), options.withExecution(execution))));
            if (image.isPresent()) {
                processImageComplete();
            } else {
                processReadAborted();
            }
            return image;
        } catch (IntarsiaException bad) {
            throw unreadable(bad);
        }
    }

    private static Rectangle regionOf(Description described, ImageReadParam param) {
        return Selection.region(new Rectangle(described.width(), described.height()), param);
    }

    private static Limits limitsOf(ImageReadParam param) {
        return param instanceof IntarsiaReadParam own ? own.getLimits() : Limits.DEFAULT;
    }

    /** Limits other than {@link #ANY_SIZE} are checked on every call. */
    private Description describe(int index, Limits limits) throws IOException {
        stream();
        Objects.checkIndex(index, 1);
        if (description == null || !limits.equals(ANY_SIZE)) {
            try {
                description = Intarsia.describe(bytes(), limits);
            } catch (IntarsiaException bad) {
                throw unreadable(bad);
            }
        }
        return description;
    }

    private static IIOException unreadable(IntarsiaException cause) {
        return new IIOException("Cannot read the Intarsia image: " + cause.getMessage(), cause);
    }

    private byte[] bytes() throws IOException {
        if (file == null) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[] block = new byte[BLOCK_BYTES];
            for (int count = stream().read(block); count >= 0; count = stream().read(block)) {
                all.write(block, 0, count);
            }
            file = all.toByteArray();
        }
        return file;
    }

    private ImageInputStream stream() {
        if (getInput() instanceof ImageInputStream in) {
            return in;
        }
        throw new IllegalStateException("no input has been set");
    }
}
