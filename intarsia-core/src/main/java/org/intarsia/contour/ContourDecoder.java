package org.intarsia.contour;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.contour.crack.RegionRuns;
import org.intarsia.contour.polygon.BorderSyntax;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;

/** Reads a partition from bytes that name their code. */
public final class ContourDecoder {
    /** The exact codes open with a decision that has this probability, and so never begin with the byte 0xFF. */
    public static final int EXACT_SHARE = BitCoder.ONE - BitCoder.ONE / 256;

    public static final int POLYGON_TAG = 0xFF;

    private ContourDecoder() {}

    /** Takes all of the source. */
    public static Regions decode(ByteSource source, int width, int height) {
        if (holdsPolygons(source)) {
            source.readByte();
            return BorderSyntax.read(source, width, height).rasterise();
        }
        ArithmeticDecoder decoder = openExact(source);
        return new RegionRuns(CrackSyntax.read(decoder, CrackSyntax.readName(decoder), width, height)).toRegions();
    }

    /** The name of the code that wrote these bytes. The source is left where it was. */
    public static String nameOf(ByteSource source) {
        return (holdsPolygons(source) ? ContourCode.POLYGON : CrackSyntax.readName(openExact(source.copy()))).label();
    }

    private static boolean holdsPolygons(ByteSource source) {
        return source.copy().readByteOrZero() == POLYGON_TAG;
    }

    private static ArithmeticDecoder openExact(ByteSource source) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(source);
        require(decoder.code(0, EXACT_SHARE) == 1, "its contours are in an unknown code");
        return decoder;
    }
}
