package org.intarsia.encode.exact;

import java.util.BitSet;
import org.intarsia.coder.depth.search.DepthDetector;
import org.intarsia.coder.labels.search.LabelDetector;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TileDecoder;

/** Chooses how large an exact picture's tiles are. Flat pictures gain from large tiles; busy ones only lose their cores. */
public final class TileSizeChooser {
    private static final int FLAT_TILE_PIXELS = 2_200_000;
    private static final int BUSY_TILE_PIXELS = 600_000;
    private static final int THOROUGH_EFFORT = 8;
    private static final int SURVEYED_ROWS = 8;

    /** From this effort a photograph takes long enough, and from this size it loses little enough, to be halved. */
    private static final int HALVING_EFFORT = 4;

    private static final int LEAST_HALVED_PIXELS = 1 << 18;

    private TileSizeChooser() {}

    /** The most pixels that a tile should have. */
    public static int tilePixels(Samples picture, Settings settings) {
        int pixels = picture.layout().pixels();
        if (settings.effort() >= THOROUGH_EFFORT) {
            return 2 * FLAT_TILE_PIXELS;
        }
        if (pixels > BUSY_TILE_PIXELS) {
            return isMostlyFlat(picture) ? FLAT_TILE_PIXELS : BUSY_TILE_PIXELS;
        }
        boolean halved =
                settings.effort() >= HALVING_EFFORT && pixels >= LEAST_HALVED_PIXELS && losesLittle(picture, settings);
        return halved ? pixels - 1 : FLAT_TILE_PIXELS;
    }

    /** A second tile costs a photograph well under 1%. It costs more where the models learn levels, colours or shapes. */
    private static boolean losesLittle(Samples picture, Settings settings) {
        Layout layout = picture.layout();
        if (layout.bits() > Character.SIZE || isMostlyFlat(picture) || DepthDetector.suits(picture, settings)) {
            return false;
        }
        return layout.channels() < 3 || layout.bits() > Byte.SIZE || hasDenseColours(picture);
    }

    private static boolean isMostlyFlat(Samples picture) {
        Layout layout = picture.layout();
        int flatRows = 0;
        for (int row = 0; row < SURVEYED_ROWS; row++) {
            int y = (int) ((row + 0.5) * layout.height() / SURVEYED_ROWS);
            Area line = new Area(0, y, Math.min(layout.width(), TileDecoder.MAX_SIDE), 1);
            flatRows += LabelDetector.of(picture.crop(line)).isMostlyFlat() ? 1 : 0;
        }
        return 2 * flatRows >= SURVEYED_ROWS;
    }

    /** Whether most pixels have a colour that also occurs with its green one level off, as no palette's do. */
    private static boolean hasDenseColours(Samples picture) {
        BitSet used = new BitSet(1 << (3 * Byte.SIZE));
        int pixels = picture.layout().pixels();
        for (int pixel = 0; pixel < pixels; pixel++) {
            used.set(colour(picture, pixel));
        }
        int dense = 0;
        for (int pixel = 0; pixel < pixels; pixel++) {
            dense += used.get(colour(picture, pixel) ^ 1 << Byte.SIZE) ? 1 : 0;
        }
        return 2 * dense > pixels;
    }

    private static int colour(Samples picture, int pixel) {
        int first = pixel * picture.layout().channels();
        return (picture.get(first) << Byte.SIZE | picture.get(first + 1)) << Byte.SIZE | picture.get(first + 2);
    }
}
