package org.intarsia.imageio.plugin;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import javax.imageio.IIOParam;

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

    /** The chosen bands of every so many pixels of the region. It shares the source's samples if it can. */
    static Raster pick(Raster source, Rectangle region, IIOParam param) {
        int[] bands = param.getSourceBands();
        for (int i = 0; bands != null && i < bands.length; i++) {
            if (bands[i] >= source.getNumBands()) {
                throw new IllegalArgumentException("the picture has no band " + bands[i]);
            }
        }
        // A packed raster of one band cannot make a child by band.
        Raster part = source.createChild(
                region.x, region.y, region.width, region.height, 0, 0, source.getNumBands() == 1 ? null : bands);
        int stepX = param.getSourceXSubsampling();
        int stepY = param.getSourceYSubsampling();
        if (stepX == 1 && stepY == 1) {
            return part;
        }
        WritableRaster picked =
                part.createCompatibleWritableRaster((region.width - 1) / stepX + 1, (region.height - 1) / stepY + 1);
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
