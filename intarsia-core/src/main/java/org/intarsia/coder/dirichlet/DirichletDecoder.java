package org.intarsia.coder.dirichlet;

import java.util.Locale;
import org.intarsia.coder.partition.PartitionSyntax;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads what {@code DirichletEncoder} wrote. */
public final class DirichletDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        BadDataException.require(
                layout.bits() <= 16 && !layout.hasAlpha(), "the dirichlet coder holds grey or RGB of up to 16 bits");
        Rims rims = new Rims(PartitionSyntax.read(payload, layout, guide).regions(), guide.holes());
        ArithmeticDecoder coder = new ArithmeticDecoder(payload);
        RimHeader header = RimHeader.UNKNOWN.code(coder);
        return new RimSyntax(coder).code(new Membrane(rims), layout, header, RimSyntax.Source.UNKNOWN);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        PartitionSyntax.describe(payload, layout, guide, report);
        report.layer(Layer.SURFACES, payload.remaining());
        RimHeader header = RimHeader.UNKNOWN.code(new ArithmeticDecoder(payload));
        report.choice("rim", header.rim().name().toLowerCase(Locale.ROOT));
    }
}
