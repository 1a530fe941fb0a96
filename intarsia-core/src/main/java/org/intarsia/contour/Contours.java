package org.intarsia.contour;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;
import org.intarsia.tile.Settings;

/** Turns a partition into bytes that name their code, and back. */
public final class Contours {
    /** The exact codes open with a decision that has this probability, and so never begin with the byte 0xFF. */
    private static final int EXACT_SHARE = BitCoder.ONE - BitCoder.ONE / 256;

    private Contours() {}

    /** The nearest partition that the chosen code can hold; the exact codes hold any. */
    public static Regions conform(Regions regions, Settings settings) {
        return regions;
    }

    public static byte[] encode(Regions regions, ContourCode code, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        encoder.code(1, EXACT_SHARE);
        CrackSyntax.write(encoder, Cracks.of(regions.width(), regions.height(), regions.ids()), code, effort);
        return encoder.finish();
    }

    /** Takes all of the source. */
    public static Regions decode(ByteSource source, int width, int height) {
        ArithmeticDecoder decoder = openExact(source);
        return new RegionRuns(CrackSyntax.read(decoder, CrackSyntax.readName(decoder), width, height)).toRegions();
    }

    /** The name of the code that wrote these bytes. The source is left where it was. */
    public static String nameOf(ByteSource source) {
        return CrackSyntax.readName(openExact(source.copy())).label();
    }

    private static ArithmeticDecoder openExact(ByteSource source) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(source);
        require(decoder.code(0, EXACT_SHARE) == 1, "its contours are in an unknown code");
        return decoder;
    }
}
