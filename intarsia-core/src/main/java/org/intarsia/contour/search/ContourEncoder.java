package org.intarsia.contour.search;

import org.intarsia.contour.ContourCode;
import org.intarsia.contour.ContourDecoder;
import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.polygon.BorderSyntax;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.region.Regions;

/** Turns a partition into bytes that name their code. */
public final class ContourEncoder {
    private ContourEncoder() {}

    /** Polygons that stray by at most so many pixels. Only decoding them tells which partition they hold. */
    public static byte[] encodePolygons(Regions regions, double tolerance) {
        ByteSink sink = new ByteSink();
        sink.writeByte(ContourDecoder.POLYGON_TAG);
        sink.write(BorderSyntax.write(Simplifier.simplify(regions, tolerance)));
        return sink.toArray();
    }

    /** Codes the partition exactly, in any code. */
    public static byte[] encode(Regions regions, ContourCode code, int effort) {
        if (code == ContourCode.POLYGON) {
            return encodePolygons(regions, 0);
        }
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        encoder.code(1, ContourDecoder.EXACT_SHARE);
        CrackEncoder.write(encoder, Cracks.of(regions.width(), regions.height(), regions.ids()), code, effort);
        return encoder.finish();
    }
}
