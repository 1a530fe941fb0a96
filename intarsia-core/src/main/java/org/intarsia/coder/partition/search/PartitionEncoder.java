package org.intarsia.coder.partition.search;

import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.PartitionSyntax;
import org.intarsia.contour.ContourCode;
import org.intarsia.contour.search.ContourEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;

/** Writes a partition as {@link PartitionSyntax} reads it. */
final class PartitionEncoder {

    /** In pixels: about what it takes to turn a staircase into one segment. */
    private static final double USUAL_TOLERANCE = 1;

    private PartitionEncoder() {}

    /** Codes regions, which polygons only approximate. Under a complete guide they are the guide's own. */
    static CodedPartition write(Regions drawn, Guide guide, Settings settings) {
        if (guide.complete()) {
            return new CodedPartition(drawn, guide, new byte[0], PartitionSyntax.NO_CODE);
        }
        ContourCode code = settings.get(ContourCode.OPTION).orElse(ContourCode.AUTO);
        if (code == ContourCode.POLYGON && drawn.count() > 1) {
            return writePolygons(
                    drawn, guide, settings.real(Settings.Option.TOLERANCE).orElse(USUAL_TOLERANCE));
        }
        byte[] contours = drawn.count() == 1 ? new byte[0] : ContourEncoder.encode(drawn, code, settings.effort());
        if (drawn.count() > 1 && contours.length == 0) {
            // A short code can be all zeros, which are left out; but an empty block means one region.
            contours = new byte[1];
        }
        ByteSink sink = new ByteSink();
        sink.writeBlock(contours);
        return new CodedPartition(drawn, guide, sink.toArray(), PartitionSyntax.nameOf(new ByteSource(contours)));
    }

    private static CodedPartition writePolygons(Regions drawn, Guide guide, double tolerance) {
        ByteSink sink = new ByteSink();
        sink.writeBlock(ContourEncoder.encodePolygons(drawn, tolerance));
        return PartitionSyntax.read(
                new ByteSource(sink.toArray()), new Layout(drawn.width(), drawn.height(), 1, 1), guide);
    }
}
