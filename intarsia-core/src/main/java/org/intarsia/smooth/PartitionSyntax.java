package org.intarsia.smooth;

import org.intarsia.contour.ContourCode;
import org.intarsia.contour.Contours;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TileReport;

/** A partition inside a payload: nothing under a complete guide, or else a block of contours, empty for one region. */
public final class PartitionSyntax {
    private static final String NO_CODE = "none";

    /** In pixels: about what it takes to turn a staircase into one segment. */
    private static final double USUAL_TOLERANCE = 1;

    private PartitionSyntax() {}

    /** Codes regions, which polygons only approximate. Under a complete guide they are the guide's own. */
    static CodedPartition write(Regions drawn, Guide guide, Settings settings) {
        if (guide.complete()) {
            return new CodedPartition(drawn, guide, new byte[0], NO_CODE);
        }
        ContourCode code =
                settings.choice(Settings.Option.CONTOUR, ContourCode.class).orElse(ContourCode.AUTO);
        if (code == ContourCode.POLYGON && drawn.count() > 1) {
            return writePolygons(
                    drawn, guide, settings.real(Settings.Option.TOLERANCE).orElse(USUAL_TOLERANCE));
        }
        byte[] contours = drawn.count() == 1 ? new byte[0] : Contours.encode(drawn, code, settings.effort());
        if (drawn.count() > 1 && contours.length == 0) {
            // A short code can be all zeros, which are left out; but an empty block means one region.
            contours = new byte[1];
        }
        ByteSink sink = new ByteSink();
        sink.writeBlock(contours);
        return new CodedPartition(drawn, guide, sink.toArray(), nameOf(new ByteSource(contours)));
    }

    private static CodedPartition writePolygons(Regions drawn, Guide guide, double tolerance) {
        ByteSink sink = new ByteSink();
        sink.writeBlock(Contours.encodePolygons(drawn, tolerance));
        return read(new ByteSource(sink.toArray()), new Layout(drawn.width(), drawn.height(), 1, 1), guide);
    }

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
                : Contours.decode(contours, layout.width(), layout.height());
        return new CodedPartition(drawn, guide, start.read(source.position() - start.position()), code);
    }

    /** Reads a partition, and reports its regions, its code and its bytes. */
    public static CodedPartition describe(ByteSource source, Layout layout, Guide guide, TileReport report) {
        CodedPartition partition = read(source, layout, guide);
        report.regions(partition.regions());
        report.layer("contours", partition.bytes().length);
        if (!partition.code().equals(NO_CODE)) {
            report.choice("contour", partition.code());
        }
        return partition;
    }

    static Regions given(Guide guide, Layout layout) {
        Regions regions = guide.regions();
        return regions != null ? regions : Regions.single(layout.width(), layout.height());
    }

    private static String nameOf(ByteSource contours) {
        return contours.remaining() == 0 ? NO_CODE : Contours.nameOf(contours);
    }
}
