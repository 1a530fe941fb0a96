package org.intarsia.encode.exact;

import org.intarsia.coder.depth.search.DepthEncoder;
import org.intarsia.coder.floats.search.FloatEncoder;
import org.intarsia.coder.labels.search.LabelDetector;
import org.intarsia.coder.labels.search.LabelEncoder;
import org.intarsia.coder.rbf.search.RbfEncoder;
import org.intarsia.coder.stored.search.StoredEncoder;
import org.intarsia.contour.ContourCode;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CodingMethod;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TileDecoder;

/** Picks the exact coder that suits a tile. */
public final class ExactEncoder {
    private static final int CLEAN_PIXELS_PER_BYTE = 56;
    private static final int FLAT_TILE_PIXELS = 2_200_000;
    private static final int BUSY_TILE_PIXELS = 600_000;
    private static final int THOROUGH_EFFORT = 8;
    private static final int SURVEYED_ROWS = 8;

    private ExactEncoder() {}

    /** The most pixels that a tile should have. Flat pictures gain from large tiles; busy ones only lose their cores. */
    public static int tilePixels(Samples picture, Settings settings) {
        if (settings.effort() >= THOROUGH_EFFORT) {
            return 2 * FLAT_TILE_PIXELS;
        }
        return picture.layout().pixels() <= BUSY_TILE_PIXELS || isMostlyFlat(picture)
                ? FLAT_TILE_PIXELS
                : BUSY_TILE_PIXELS;
    }

    private static boolean isMostlyFlat(Samples picture) {
        Layout layout = picture.layout();
        int flatRows = 0;
        for (int row = 0; row < SURVEYED_ROWS; row++) {
            int y = (int) ((row + 0.5) * layout.height() / SURVEYED_ROWS);
            Area line = new Area(0, y, Math.min(layout.width(), TileDecoder.MAX_SIDE), 1);
            flatRows += LabelDetector.of(picture.read(line)).isMostlyFlat() ? 1 : 0;
        }
        return 2 * flatRows >= SURVEYED_ROWS;
    }

    /** The same choice for a tile in a picture's own storage, which it leaves unchanged. */
    public static Payload encode(Samples tile, Settings settings) {
        return new Payload(encode(tile.read(), settings));
    }

    public static CodedTile encode(Planes tile, Settings settings) {
        if (goesToFloatCoder(tile.layout(), settings)) {
            return orStored(FloatEncoder.encode(tile, settings, ExactEncoder::encode), tile);
        }
        if (CodingMethod.of(settings) == CodingMethod.RBF) {
            return orStored(RbfEncoder.encode(tile, settings), tile);
        }
        if (QuickEncoder.applies(tile.layout(), settings)) {
            return QuickEncoder.encode(tile, settings);
        }
        boolean depth = DepthEncoder.suits(tile, settings);
        if (settings.has(ContourCode.OPTION) || (!depth && LabelEncoder.suits(tile))) {
            Payload mask = MaskEncoder.encode(Samples.of(tile), settings);
            return new CodedTile(mask.coder(), mask.bytes(), tile);
        }
        return orStored(depth ? encodeDepth(tile, settings) : PixelEncoder.encode(tile, settings), tile);
    }

    /** A method that the user names takes singles as they are; it cannot tell halves and doubles from integers. */
    private static boolean goesToFloatCoder(Layout layout, Settings settings) {
        boolean named = CodingMethod.of(settings) == CodingMethod.RBF || settings.has(ContourCode.OPTION);
        return settings.floatBits() != 0 || (layout.floating() && !named);
    }

    private static CodedTile orStored(CodedTile coded, Planes tile) {
        return coded.payload().length < StoredEncoder.size(tile.layout()) ? coded : StoredEncoder.encode(tile);
    }

    /** A map that comes out very small has clean contours, and following those may be cheaper still. */
    private static CodedTile encodeDepth(Planes tile, Settings settings) {
        CodedTile coded = DepthEncoder.encode(tile, settings);
        if (coded.payload().length > tile.layout().pixels() / CLEAN_PIXELS_PER_BYTE) {
            return coded;
        }
        CodedTile contours = LabelEncoder.encode(coded.decoded(), settings);
        return contours.payload().length < coded.payload().length ? contours : coded;
    }
}
