package org.intarsia.coder.partition;

import org.intarsia.contour.ContourDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileReport;

/** A partition inside a payload: nothing under a complete guide, or else a block of contours, empty for one region. */
public final class PartitionSyntax {
    public static final String NO_CODE = "none";

    private PartitionSyntax() {}

    /** Reads a partition and leaves the source after it. */
    public static CodedPartition read(ByteSource source, Layout layout, Guide guide) {
        if (guide.complete()) {
            return new CodedPartition(given(guide, layout), guide, new byte[0], NO_CODE);
        }
        ByteSource start = source.copy();
        ByteSource contours = source.readBlock();
        String code = nameOf(contours);
        Regions drawn = contours.remaining() == 0
                ? Regions.single(layout.width(), layout.height())
                : ContourDecoder.decode(contours, layout.width(), layout.height());
        return new CodedPartition(drawn, guide, start.read(source.position() - start.position()), code);
    }

    /** Reads a partition, and reports its regions, its code and its bytes. */
    public static CodedPartition describe(ByteSource source, Layout layout, Guide guide, TileReport report) {
        CodedPartition partition = read(source, layout, guide);
        report.regions(partition.regions());
        report.layer(Layer.CONTOURS, partition.bytes().length);
        if (!partition.code().equals(NO_CODE)) {
            report.choice("contour", partition.code());
        }
        return partition;
    }

    public static Regions given(Guide guide, Layout layout) {
        Regions regions = guide.regions();
        return regions != null ? regions : Regions.single(layout.width(), layout.height());
    }

    public static String nameOf(ByteSource contours) {
        return contours.remaining() == 0 ? NO_CODE : ContourDecoder.nameOf(contours);
    }
}
