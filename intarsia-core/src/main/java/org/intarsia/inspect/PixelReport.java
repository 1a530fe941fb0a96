package org.intarsia.inspect;

import java.util.Arrays;
import org.intarsia.picture.Area;
import org.intarsia.region.Regions;
import org.intarsia.tile.Layer;

/** Lays the reports of a file's tiles out on the picture: the region of every pixel, and the bits spent on it. */
public final class PixelReport extends FileReport {
    private final int width;
    private final int[] regionIds;
    private final float[] bits;
    private Area tile = new Area(0, 0, 0, 0);
    private int firstId;
    private double contourBits;
    private double interiorBits;
    private double placedBits;

    private PixelReport(int width, int height) {
        this.width = width;
        regionIds = new int[width * height];
        bits = new float[width * height];
    }

    /** The bits add up to the size of the file. */
    public static PixelReport of(CodedPicture file, int fileBytes) {
        PixelReport survey =
                new PixelReport(file.layout().width(), file.layout().height());
        file.describe(survey);
        survey.finishTile();
        double shared = (double) Byte.SIZE * fileBytes;
        for (float placed : survey.bits) {
            shared -= placed;
        }
        survey.spread(file.layout().area(), Math.max(0, shared));
        return survey;
    }

    public int[] regionIds() {
        return regionIds;
    }

    public float[] bits() {
        return bits;
    }

    @Override
    public void beginTile(Area next) {
        finishTile();
        tile = next;
        firstId = (int) regionCount();
        contourBits = 0;
        interiorBits = 0;
        placedBits = 0;
        for (int y = tile.y(); y < tile.bottom(); y++) {
            Arrays.fill(regionIds, y * width + tile.x(), y * width + tile.right(), firstId);
        }
        super.beginTile(next);
    }

    @Override
    public void layer(Layer layer, int bytes) {
        if (layer.describesContours()) {
            contourBits += (double) Byte.SIZE * bytes;
        } else {
            interiorBits += (double) Byte.SIZE * bytes;
        }
    }

    @Override
    public void regions(Regions regions) {
        super.regions(regions);
        int[] ids = regions.ids();
        for (int i = 0; i < ids.length; i++) {
            regionIds[(tile.y() + i / tile.width()) * width + tile.x() + i % tile.width()] = firstId + ids[i];
        }
    }

    @Override
    public boolean wantsSpending() {
        return true;
    }

    @Override
    public void spend(Area area, double spent) {
        Area part = new Area(tile.x() + area.x(), tile.y() + area.y(), area.width(), area.height()).intersect(tile);
        if (!part.isEmpty()) {
            placedBits += spent;
            spread(part, spent);
        }
    }

    private void finishTile() {
        int cracks = 0;
        for (int y = tile.y(); y < tile.bottom(); y++) {
            for (int x = tile.x(); x < tile.right(); x++) {
                cracks += cracksAt(x, y);
            }
        }
        // A coder's own estimates may exceed the bytes that it wrote.
        double fit = placedBits > interiorBits ? interiorBits / placedBits : 1;
        for (int y = tile.y(); y < tile.bottom(); y++) {
            for (int x = tile.x(); x < tile.right(); x++) {
                bits[y * width + x] =
                        (float) (bits[y * width + x] * fit + contourBits * cracksAt(x, y) / Math.max(1, cracks));
            }
        }
        spread(tile, Math.max(0, interiorBits - placedBits) + (cracks == 0 ? contourBits : 0));
    }

    private int cracksAt(int x, int y) {
        int at = y * width + x;
        return (x > tile.x() && regionIds[at] != regionIds[at - 1] ? 1 : 0)
                + (y > tile.y() && regionIds[at] != regionIds[at - width] ? 1 : 0);
    }

    private void spread(Area area, double total) {
        float each = (float) (total / area.width() / area.height());
        for (int y = area.y(); y < area.bottom(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                bits[y * width + x] += each;
            }
        }
    }
}
