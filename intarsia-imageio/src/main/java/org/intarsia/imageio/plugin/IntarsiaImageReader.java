package org.intarsia.imageio.plugin;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Iterator;
import java.util.Objects;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.imageio.IntarsiaReadParam;
import org.intarsia.imageio.plugin.Catalogue.Entry;
import org.jspecify.annotations.Nullable;

/** Reads the Intarsia files in a stream. A source region decodes only the tiles that it touches, a few at a time. */
final class IntarsiaImageReader extends ImageReader {
    private interface Reading<S, T> {
        T from(S source) throws IOException;
    }

    private @Nullable Catalogue catalogue;

    IntarsiaImageReader(ImageReaderSpi provider) {
        super(provider);
    }

    @Override
    public void setInput(@Nullable Object source, boolean seekForwardOnly, boolean ignoreMetadata) {
        super.setInput(source, seekForwardOnly, ignoreMetadata);
        catalogue = null;
    }

    @Override
    public void dispose() {
        catalogue = null;
    }

    @Override
    public int getNumImages(boolean allowSearch) throws IOException {
        if (allowSearch && isSeekForwardOnly() && getInput() != null) {
            throw new IllegalStateException("images cannot be counted in an input that is read forwards only");
        }
        return reading(images -> images.count(allowSearch, Limits.DEFAULT.maxMetadataBytes()));
    }

    @Override
    public int getWidth(int index) throws IOException {
        return reading(index, Limits.DEFAULT, entry -> entry.file().layout().width());
    }

    @Override
    public int getHeight(int index) throws IOException {
        return reading(index, Limits.DEFAULT, entry -> entry.file().layout().height());
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int index) throws IOException {
        return reading(index, Limits.DEFAULT, entry -> kindOf(entry).types().iterator());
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
        return metadata(index, getDefaultReadParam());
    }

    @Override
    public boolean canReadRaster() {
        return true;
    }

    @Override
    public Raster readRaster(int index, @Nullable ImageReadParam given) throws IOException {
        ImageReadParam param = Objects.requireNonNullElseGet(given, this::getDefaultReadParam);
        IntarsiaReadParam pixels = new IntarsiaReadParam();
        pixels.setLimits(limitsOf(param));
        pixels.setSourceRegion(param.getSourceRegion());
        pixels.setSourceSubsampling(
                param.getSourceXSubsampling(),
                param.getSourceYSubsampling(),
                param.getSubsamplingXOffset(),
                param.getSubsamplingYOffset());
        return Selection.pickBands(read(index, pixels).getRaster(), param);
    }

    @Override
    public BufferedImage read(int index, @Nullable ImageReadParam given) throws IOException {
        ImageReadParam param = Objects.requireNonNullElseGet(given, this::getDefaultReadParam);
        return reading(index, limitsOf(param), entry -> read(index, entry, param));
    }

    /** The metadata is that of the pixels that are read, so that writing both keeps a crop in its place. */
    @Override
    public IIOImage readAll(int index, @Nullable ImageReadParam given) throws IOException {
        ImageReadParam param = Objects.requireNonNullElseGet(given, this::getDefaultReadParam);
        return new IIOImage(read(index, param), null, metadata(index, param));
    }

    private BufferedImage read(int index, Entry entry, ImageReadParam param) throws IOException {
        ArrayLayout layout = entry.file().layout();
        Rectangle region = Selection.region(new Rectangle(layout.width(), layout.height()), param);
        long most = limitsOf(param).maxPixels();
        if ((double) region.width * region.height * ((layout.channels() + 3) >> 2) > (double) most) {
            throw new IntarsiaException("its " + region.width + "x" + region.height + " pixels are over the limit of "
                    + most + "; IntarsiaReadParam.setLimits lifts it");
        }
        ArrayReader reader = entry.file().open(limitsOf(param));
        FrameKind kind = kindOf(entry);
        ImageTypeSpecifier own = kind.type();
        BufferedImage image =
                getDestination(param, Destination.types(param, kind).iterator(), layout.width(), layout.height());
        Destination destination = new Destination(param, image, own);
        Pieces pieces = new Pieces(reader, region, param.getSourceXSubsampling(), param.getSourceYSubsampling());
        clearAbortRequest();
        processImageStarted(index);
        reader.notices().forEach(this::warn);
        Progress progress = new Progress(this::processImageProgress, this::abortRequested);
        boolean complete = progress.run(execution -> {
            int done = 0;
            for (Rectangle piece : pieces.all()) {
                destination.fill(
                        kind.image(pieces.read(entry.frame(), piece), piece.width, piece.height), piece.getLocation());
                progress.report((double) ++done / pieces.all().size());
            }
        });
        if (complete) {
            processImageComplete();
        } else {
            processReadAborted();
        }
        return image;
    }

    private IIOMetadata metadata(int index, ImageReadParam param) throws IOException {
        return reading(index, limitsOf(param), entry -> {
            FrameKind kind = kindOf(entry);
            Rectangle bounds =
                    new Rectangle(kind.layout().width(), kind.layout().height());
            Metadata blocks = Selection.metadata(kind.blocks(), bounds, param, this::warn);
            Dimension size = Selection.size(Selection.region(bounds, param), param);
            return new IntarsiaMetadata(kind.type(), blocks, size);
        });
    }

    private void warn(Notice notice) {
        processWarningOccurred(notice.message());
    }

    private static FrameKind kindOf(Entry entry) throws IOException {
        return new FrameKind(entry.file().layout(), entry.file().info(entry.frame()));
    }

    private static Limits limitsOf(ImageReadParam param) {
        return param instanceof IntarsiaReadParam own ? own.getLimits() : Limits.DEFAULT;
    }

    private <T> T reading(int index, Limits limits, Reading<Entry, T> work) throws IOException {
        return reading(images -> {
            if (index < minIndex) {
                throw new IndexOutOfBoundsException("the index is " + index + ", but the least allowed is " + minIndex);
            }
            Entry entry = images.find(index, limits.maxMetadataBytes());
            minIndex = isSeekForwardOnly() ? index : 0;
            return work.from(entry);
        });
    }

    private <T> T reading(Reading<Catalogue, T> work) throws IOException {
        if (!(getInput() instanceof ImageInputStream in)) {
            throw new IllegalStateException("no input has been set");
        }
        Catalogue images = catalogue == null ? new Catalogue(in) : catalogue;
        catalogue = images;
        try {
            return work.from(images);
        } catch (IntarsiaException bad) {
            throw new IIOException("Cannot read the Intarsia image: " + bad.getMessage(), bad);
        } finally {
            images.leave();
        }
    }
}
