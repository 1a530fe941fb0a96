package org.intarsia.imageio.tiff;

import java.io.IOException;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.colour.Indexed;
import org.intarsia.imageio.tiff.colour.Interpretation;
import org.intarsia.imageio.tiff.colour.Photometrics;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.directory.TiffFile;
import org.intarsia.imageio.tiff.metadata.MetadataReader;
import org.intarsia.imageio.tiff.raster.BandCache;
import org.intarsia.imageio.tiff.raster.EmptyPixel;
import org.intarsia.imageio.tiff.raster.Grid;
import org.intarsia.imageio.tiff.raster.PageRaster;
import org.intarsia.imageio.tiff.raster.PageRaster.Region;
import org.intarsia.imageio.tiff.raster.Storage;
import org.intarsia.metadata.ValidityMask;
import org.jspecify.annotations.Nullable;

/** One page as it is meant to be seen: its stored samples interpreted and turned upright, and its metadata. */
final class Page {
    private final Pages.Entry entry;
    private final Storage storage;
    private final Interpretation interpretation;
    private final BandCache cache;
    private final Request request;
    private final Turn stated;
    private final Turn turn;
    private @Nullable PageRaster raster;

    /** @param alone whether the page is read by itself, so that its layout need not agree with any other */
    Page(TiffFile file, Pages.Entry entry, boolean alone, BandCache cache, Request request) throws IOException {
        this.entry = entry;
        this.cache = cache;
        this.request = request;
        storage = Storage.of(file.directoryAt(entry.directory()));
        stated = Turn.of(storage.page().number(Tag.ORIENTATION, 1));
        // Coordinates and masks refer to the stored rows and columns, and GIS programs ignore the orientation.
        turn = entry.mask() != 0 || MetadataReader.isGeoreferenced(storage.page()) ? Turn.NONE : stated;
        Interpretation plain = Photometrics.of(storage, request);
        if (Indexed.hasAlpha(storage, plain)) {
            boolean scans = alone
                    && entry.slices() == 1
                    && pixels(storage.grid()) <= request.limits().maxPixels();
            Optional<Interpretation> indexed = scans ? Indexed.withAlphaInPalette(storage, raster()) : Optional.empty();
            if (indexed.isEmpty()) {
                request.tell(
                        Notice.converted("the palette's indices", "their colours, since they have alpha of their own"));
            }
            plain = indexed.orElse(plain);
        }
        interpretation = plain;
    }

    /** That of one slice. */
    ArrayLayout layout() {
        ArrayLayout layout = interpretation.layout();
        return turn.transposes() ? layout.withSize(layout.height(), layout.width()) : layout;
    }

    boolean isPlanar() {
        return storage.pixel().planar();
    }

    /** Checks that the file has the data that the page declares. */
    void check() throws IOException {
        raster();
    }

    byte[] read(Region region) throws IOException {
        Region stored =
                turn.stored(region, storage.grid().width(), storage.grid().height());
        return turn.upright(interpretation.conversion().apply(raster().read(stored)), stored);
    }

    FrameInfo info() throws IOException {
        MetadataCollector found = new MetadataCollector(request);
        for (Kind kind : interpretation.marks().kinds()) {
            found.add(kind, interpretation.marks().get(kind).orElseThrow());
        }
        if (entry.mask() != 0) {
            collectMask(found);
        }
        MetadataReader.collect(storage, stated.equals(turn) ? 0 : stated.orientation(), found, request);
        Metadata metadata = found.metadata();
        if (!turn.equals(Turn.NONE)) {
            request.tell(Notice.converted("the orientation", "upright pixels"));
            metadata = metadata.turned(turn.orientation(), layout().width(), layout().height(), request.notices());
        }
        FrameInfo info = FrameInfo.NONE.withMetadata(metadata);
        int[] palette = interpretation.palette();
        return palette == null ? info : info.withPalette(palette);
    }

    private void collectMask(MetadataCollector found) throws IOException {
        Storage mask = Storage.of(storage.page().file().directoryAt(entry.mask()));
        Grid grid = mask.grid();
        if (grid.width() != storage.grid().width()
                || grid.height() != storage.grid().height()
                || mask.pixel().channels() * mask.pixel().type().bytes() != 1) {
            request.tell(Notice.dropped(Kind.VALIDITY_MASK.subject(), "it is not one small sample for each pixel"));
            return;
        }
        if (mask.pixel().bits() > 1) {
            request.tell(Notice.converted(Kind.VALIDITY_MASK.subject(), "one bit a pixel"));
        }
        ValidityMask.Builder runs = new ValidityMask.Builder(grid.width(), grid.height());
        new PageRaster(mask, 0, new byte[1], cache, request).scan(samples -> {
            runs.add(samples);
            found.checkRoom(runs.size());
        });
        found.add(Kind.VALIDITY_MASK, runs.toBlock());
    }

    private PageRaster raster() throws IOException {
        if (raster == null) {
            byte[] empty = EmptyPixel.of(storage, MetadataReader.noData(storage.page()));
            raster = new PageRaster(storage, entry.sliceBytes(), empty, cache, request);
        }
        return raster;
    }

    private static long pixels(Grid grid) {
        return (long) grid.width() * grid.height();
    }
}
