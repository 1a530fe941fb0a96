package org.intarsia;

import static org.intarsia.Arguments.require;

import java.util.Arrays;
import org.intarsia.region.Regions;

/** A label for every pixel. Connected pixels of one label form a region; a label may have several. Immutable. */
public final class Partition {
    private final Picture map;

    private Partition(Picture map) {
        this.map = map;
    }

    /** Makes a partition from row-major labels. */
    public static Partition of(int width, int height, int[] labels) {
        int used = Arrays.stream(labels).reduce(0, (a, b) -> a | b);
        return new Partition(
                Picture.ofInts(width, height, 1, used >>> 8 == 0 ? 8 : used >>> 16 == 0 ? 16 : 32, labels));
    }

    /** Takes the labels from a mask: its grey values with their sign, its palette indices, or its channels packed as in 0xRRGGBB. */
    public static Partition of(Picture mask) {
        require(
                !mask.isFloat() && mask.channels() * mask.bits() <= 32,
                "a label must be an integer of at most 32 bits");
        if (mask.channels() == 1 && mask.metadata().has(Metadata.Kind.SIGNED)) {
            int bias = 1 << (mask.bits() - 1);
            return of(
                    mask.width(),
                    mask.height(),
                    Arrays.stream(mask.toInts()).map(stored -> stored - bias).toArray());
        }
        return new Partition(mask.withMetadata(Metadata.NONE));
    }

    static Partition of(Regions regions) {
        return of(regions.width(), regions.height(), regions.ids());
    }

    /** Returns the width in pixels. */
    public int width() {
        return map.width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return map.height();
    }

    /** Returns the labels, row-major. */
    public int[] labels() {
        return map.samples().read().packed();
    }

    /** Returns the number of 4-connected regions. */
    public int regionCount() {
        return regions().count();
    }

    /** Returns the labels as a picture: the mask itself, if the partition came from one. */
    public Picture toPicture() {
        return map;
    }

    Regions regions() {
        return Regions.of(width(), height(), labels());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Partition that && width() == that.width() && Arrays.equals(labels(), that.labels());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(labels());
    }
}
