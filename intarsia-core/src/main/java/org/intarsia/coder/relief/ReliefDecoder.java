package org.intarsia.coder.relief;

import java.util.List;
import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.PartitionSyntax;
import org.intarsia.coder.smooth.SurfaceLayer;
import org.intarsia.coder.smooth.Surfaces;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.surface.Signal;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Decodes what {@code ReliefEncoder} wrote. */
public final class ReliefDecoder implements TileDecoder {
    /** Takes all of the source. */
    public static SurfaceLayer layer(ByteSource source, Layout layout, Guide guide) {
        byte[] bytes = source.copy().read(source.remaining());
        CodedPartition partition = PartitionSyntax.read(source, layout, guide);
        ArithmeticDecoder coder = new ArithmeticDecoder(source);
        Surfaces surfaces = Surfaces.read(coder, layout, partition);
        RegionSpans spans = new RegionSpans(partition.drawn(), guide.holes());
        for (float[] channel : surfaces.channels()) {
            List<Bump> bumps = BumpSyntax.code(coder, List.of(), layout.width(), layout.height());
            BumpSyntax.paint(bumps, spans, surfaces.step(), channel);
        }
        float[][] softened = Softening.read(coder, partition.drawn(), surfaces).apply();
        return new SurfaceLayer(bytes, partition, Signal.toPlanes(softened, layout));
    }

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        return layer(payload, layout, guide).surfaces();
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        PartitionSyntax.describe(payload, layout, guide, report);
        report.layer(Layer.SURFACES, payload.remaining());
    }
}
