package org.intarsia.imageio.plugin;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOParam;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Resolution;

/** The pixels and bands that ImageIO's parameters pick from a picture. */
final class Selection {
    private Selection() {}

    /** The smallest rectangle that holds the chosen pixels of a picture with these bounds. */
    static Rectangle region(Rectangle bounds, IIOParam param) {
        Rectangle region = param.getSourceRegion() == null ? bounds : bounds.intersection(param.getSourceRegion());
        int width = region.width - param.getSubsamplingXOffset();
        int height = region.height - param.getSubsamplingYOffset();
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("the source region holds no pixel of the picture");
        }
        return new Rectangle(
                region.x + param.getSubsamplingXOffset(), region.y + param.getSubsamplingYOffset(), width, height);
    }

    /** How many pixels of the region are chosen. */
    static Dimension size(Rectangle region, IIOParam param) {
        return new Dimension(
                (region.width - 1) / param.getSourceXSubsampling() + 1,
                (region.height - 1) / param.getSourceYSubsampling() + 1);
    }

    /** The blocks that are true of the chosen pixels of a picture with these bounds. */
    static Metadata metadata(Metadata whole, Rectangle bounds, IIOParam param, Consumer<Notice> notices) {
        Rectangle region = region(bounds, param);
        Dimension size = size(region, param);
        int stepX = param.getSourceXSubsampling();
        int stepY = param.getSourceYSubsampling();
        if (size.equals(bounds.getSize()) && stepX == 1 && stepY == 1) {
            return whole;
        }
        if (stepX == stepY) {
            return whole.cropped(region.x - bounds.x, region.y - bounds.y, stepX, size.width, size.height, notices);
        }
        Metadata part = resized(whole, size, notices);
        return whole.resolution()
                .flatMap(old -> Resolution.stated(old.x() / stepX, old.y() / stepY, old.unit()))
                .map(part::withResolution)
                .orElse(part);
    }

    /** The blocks that stay true when all that is known of a change is the new size. */
    static Metadata resized(Metadata whole, Dimension size, Consumer<Notice> notices) {
        Metadata kept = whole;
        for (Kind kind : List.of(Kind.GEOREFERENCING, Kind.VALIDITY_MASK, Kind.NIFTI_HEADER, Kind.AXES)) {
            if (kept.has(kind)) {
                notices.accept(Notice.dropped(kind.subject(), "it describes the picture at another size"));
                kept = kept.without(kind);
            }
        }
        return kept.cropped(0, 0, 1, size.width, size.height, notices);
    }

    /** The chosen ones of so many bands. */
    static int[] bands(int present, IIOParam param) {
        int[] bands = Objects.requireNonNullElseGet(
                param.getSourceBands(), () -> IntStream.range(0, present).toArray());
        for (int band : bands) {
            if (band >= present) {
                throw new IllegalArgumentException("the picture has no band " + band);
            }
        }
        return bands;
    }

    /** A view of the chosen bands. */
    static Raster pickBands(Raster source, IIOParam param) {
        int[] bands = bands(source.getNumBands(), param);
        // A packed raster of one band cannot make a child by band.
        return source.getNumBands() == 1 || param.getSourceBands() == null
                ? source
                : source.createChild(0, 0, source.getWidth(), source.getHeight(), 0, 0, bands);
    }

    /** Every so many pixels of the region, with their corner at 0,0. It shares the source's samples if it can. */
    static Raster pickPixels(Raster source, Rectangle region, IIOParam param) {
        Raster part = source.createChild(region.x, region.y, region.width, region.height, 0, 0, null);
        int stepX = param.getSourceXSubsampling();
        int stepY = param.getSourceYSubsampling();
        if (stepX == 1 && stepY == 1) {
            return part;
        }
        Dimension size = size(region, param);
        WritableRaster picked = part.createCompatibleWritableRaster(size.width, size.height);
        Object pixel = null;
        for (int y = 0; y < picked.getHeight(); y++) {
            for (int x = 0; x < picked.getWidth(); x++) {
                pixel = part.getDataElements(x * stepX, y * stepY, pixel);
                picked.setDataElements(x, y, pixel);
            }
        }
        return picked;
    }
}
