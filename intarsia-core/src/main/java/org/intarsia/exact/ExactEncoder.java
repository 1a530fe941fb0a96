package org.intarsia.exact;

import org.intarsia.exact.depth.DepthEncoder;
import org.intarsia.exact.labels.LabelEncoder;
import org.intarsia.exact.quick.QuickEncoder;
import org.intarsia.picture.Planes;
import org.intarsia.rbf.RbfEncoder;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Settings;

/** Picks the exact coder that suits a tile. */
public final class ExactEncoder {
    private static final int CLEAN_PIXELS_PER_BYTE = 56;

    private ExactEncoder() {}

    /** The most pixels that a tile should have. */
    public static int tilePixels(Settings settings) {
        return settings.effort() >= 8 ? 4_400_000 : 2_200_000;
    }

    public static CodedTile encode(Planes tile, Settings settings) {
        if (RbfEncoder.isChosen(settings)) {
            return orStored(RbfEncoder.encode(tile, settings), tile);
        }
        if (QuickEncoder.applies(tile.layout(), settings)) {
            return QuickEncoder.encode(tile, settings);
        }
        boolean depth = DepthEncoder.suits(tile, settings);
        if (settings.has(Settings.Option.CONTOUR) || (!depth && LabelEncoder.suits(tile))) {
            return LabelEncoder.encode(tile, settings);
        }
        return orStored(depth ? encodeDepth(tile, settings) : PixelEncoder.encode(tile, settings), tile);
    }

    private static CodedTile orStored(CodedTile coded, Planes tile) {
        return coded.payload().length < StoredCoder.size(tile.layout()) ? coded : StoredCoder.encode(tile);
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
