package org.intarsia;

import org.intarsia.inspect.CodedPicture;
import org.intarsia.inspect.PixelReport;
import org.intarsia.picture.Layout;

/** Where on its picture a file's regions lie, and where its bits went. Immutable. */
public final class Anatomy {
    private final Partition regions;
    private final float[] bits;

    Anatomy(CodedPicture file, int size) {
        Layout layout = file.layout();
        PixelReport survey = PixelReport.of(file, size);
        regions = Partition.of(layout.width(), layout.height(), survey.regionIds());
        bits = survey.bits();
    }

    /** Returns the regions that the coders used, each with a label of its own. They end at the edges of tiles. */
    public Partition regions() {
        return regions;
    }

    /**
     * Returns the bits spent on each pixel, row-major, which add up to the file's size. Those of contours are spread
     * along the contours; those that a coder cannot place are spread evenly.
     */
    public float[] bits() {
        return bits.clone();
    }
}
