package org.intarsia.coder.rbf;

import java.util.Locale;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Reads what {@code RbfEncoder} wrote, with the weights that the stream holds and no solver. */
public final class RbfDecoder implements TileDecoder {
    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        ArithmeticDecoder coder = new ArithmeticDecoder(payload);
        RbfHeader header = readHeader(coder, layout);
        Planes planes = new Planes(layout);
        RbfSyntax.code(coder, header, planes);
        return planes;
    }

    @Override
    public Planes preview(ByteSource payload, Layout layout, Guide guide, int scale) {
        return decode(
                payload, layout.withSize((layout.width() - 1) / scale + 1, (layout.height() - 1) / scale + 1), guide);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        report.layer(Layer.SAMPLES, payload.remaining());
        RbfHeader header = readHeader(new ArithmeticDecoder(payload), layout);
        report.choice("kernel", header.kernel().name().toLowerCase(Locale.ROOT));
        report.choice("window", Integer.toString(header.stencil().window));
    }

    private static RbfHeader readHeader(ArithmeticDecoder coder, Layout layout) {
        BadDataException.require(layout.bits() <= 16, "the rbf coder cannot hold 32-bit samples");
        return RbfHeader.read(coder, layout);
    }
}
