package org.intarsia.contour;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Locale;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;
import org.intarsia.tile.Settings;

/** Turns a partition into bytes that name their code, and back. */
public final class Contours {
    private static final int CONTEXT_TAG = 0;

    private Contours() {}

    /** The nearest partition that the chosen code can hold; the exact codes hold any. */
    public static Regions conform(Regions regions, Settings settings) {
        return regions;
    }

    public static byte[] encode(Regions regions, ContourCode code, int effort) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        CrackScan.code(encoder, regions.width(), regions.height(), regions.ids());
        ByteSink sink = new ByteSink();
        sink.writeByte(CONTEXT_TAG);
        sink.write(encoder.finish());
        return sink.toArray();
    }

    /** Takes all of the source. */
    public static Regions decode(ByteSource source, int width, int height) {
        readCode(source);
        return CrackScan.code(new ArithmeticDecoder(source), width, height, new int[width * height]);
    }

    /** The name of the code that wrote these bytes. The source is left where it was. */
    public static String nameOf(ByteSource source) {
        return readCode(source.copy()).name().toLowerCase(Locale.ROOT);
    }

    private static ContourCode readCode(ByteSource source) {
        require(source.readByte() == CONTEXT_TAG, "its contours are in an unknown code");
        return ContourCode.CONTEXT;
    }
}
