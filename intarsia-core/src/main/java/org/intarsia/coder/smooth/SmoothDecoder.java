package org.intarsia.coder.smooth;

import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.PartitionSyntax;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.surface.Signal;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Decodes what {@code SmoothEncoder} wrote. */
public final class SmoothDecoder implements TileDecoder {
    /** Takes all of the source. */
    public static SurfaceLayer layer(ByteSource source, Layout layout, Guide guide) {
        byte[] bytes = source.copy().read(source.remaining());
        CodedPartition partition = PartitionSyntax.read(source, layout, guide);
        Surfaces surfaces = Surfaces.read(new ArithmeticDecoder(source), layout, partition);
        return new SurfaceLayer(bytes, partition, Signal.toPlanes(surfaces.channels(), layout));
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
