package org.intarsia.encode.array;

import java.util.Arrays;
import java.util.List;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ChunkGrid;
import org.intarsia.container.Tiling;
import org.intarsia.tile.TileDecoder;

/**
 * Chooses an array's groups and tiles. Long groups and large tiles code smaller; short and small ones need less memory,
 * share out among threads, and give one frame or one crop sooner.
 */
final class ChunkPlanner {
    /** A frame that is larger goes through in bands of rows, and in a group of its own. */
    private static final int WHOLE_FRAME_BYTES = 1 << 25;

    /** All the frames of a group are held at once, by the writer and by a reader who goes in order. */
    private static final int GROUP_SAMPLES = 1 << 25;

    private static final int BAND_BYTES = 48 << 20;
    private static final int BANDED_TILE_SIDE = 1024;
    private static final int FLAT_CHUNK_PIXELS = 1 << 22;
    private static final int BUSY_CHUNK_PIXELS = 1 << 21;
    private static final int LEAST_CHUNK_PIXELS = 1 << 18;
    private static final int LEAST_FLAT_CHUNK_PIXELS = 1 << 20;
    private static final int THOROUGH_EFFORT = 8;
    private static final int LONGEST_GROUP = 64;

    /** Labels gain so much from the frame before that tiles are cut smaller to keep a group this long. */
    private static final int FLAT_GROUP = 16;

    private static final int SURVEYED_ROWS = 16;
    private static final int LEAST_PIXELS_PER_CHANGE = 5;
    private static final int SMALLEST_TILE_PIXELS = Tiling.UNIT * Tiling.UNIT;

    private final ArrayPlan plan;
    private final ArrayShape shape;

    ChunkPlanner(ArrayPlan plan) {
        this.plan = plan;
        this.shape = plan.shape();
    }

    boolean isBanded() {
        return shape.framePixels() > WHOLE_FRAME_BYTES / shape.pixelBytes();
    }

    /** Whether most pixels of some whole frames repeat the one to their left, as those of labels do. */
    boolean areFlat(List<byte[]> frames) {
        int pixelBytes = shape.pixelBytes();
        int step = Math.max(1, shape.height() / SURVEYED_ROWS);
        long pixels = 0;
        long changes = 0;
        for (byte[] frame : frames) {
            int rows = frame.length / pixelBytes / shape.width();
            for (int y = Math.min(step, rows) / 2; y < rows; y += step) {
                pixels += shape.width();
                for (int x = 1; x < shape.width(); x++) {
                    int at = (y * shape.width() + x) * pixelBytes;
                    changes += Arrays.equals(frame, at - pixelBytes, at, frame, at, at + pixelBytes) ? 0 : 1;
                }
            }
        }
        return changes <= pixels / LEAST_PIXELS_PER_CHANGE;
    }

    ChunkGrid choose(boolean flat) {
        int pixels =
                (flat ? FLAT_CHUNK_PIXELS : BUSY_CHUNK_PIXELS) * (isThorough() || (flat && isLightStack()) ? 2 : 1);
        pixels = Math.max(SMALLEST_TILE_PIXELS, pixels / (flat ? 1 + (shape.channels() - 1) / 4 : shape.channels()));
        int asked = plan.groupLength();
        int length = asked > 0 ? asked : isBanded() ? 1 : groupLength(flat, pixels);
        length = plan.openEnded() ? length : Math.min(length, shape.frames());
        while (asked == 0 && length > 1 && !ChunkGrid.fits(shape, tiling(length, pixels), length)) {
            length /= 2;
        }
        if (asked == 0 && !plan.openEnded()) {
            int groups = (shape.frames() - 1) / length + 1;
            length = (shape.frames() - 1) / groups + 1;
        }
        ChunkGrid grid = new ChunkGrid(shape, tiling(length, pixels), length);
        if (!ChunkGrid.fits(shape, grid.tiling(), length)) {
            throw new IllegalArgumentException("a tile of " + grid.tiling().tileWidth() + "x"
                    + grid.tiling().tileHeight() + " pixels in a group of " + length
                    + " frames is more than the format allows; ask for less of either");
        }
        if (!grid.isCountable()) {
            throw new IllegalArgumentException("the array has more tiles than the format allows");
        }
        return grid;
    }

    private boolean isThorough() {
        return !plan.isLossy() && plan.plan().settings().effort() >= THOROUGH_EFFORT;
    }

    /** Exact labels go on learning for millions of pixels, and narrow ones take little memory meanwhile. */
    private boolean isLightStack() {
        return !plan.isLossy() && (plan.openEnded() || shape.frames() > 1) && shape.pixelBytes() <= Short.BYTES;
    }

    private int groupLength(boolean flat, int chunkPixels) {
        long whole = chunkPixels / shape.framePixels();
        int flatGroup = FLAT_GROUP * (isLightStack() ? 2 : 1);
        long length = flat && whole < flatGroup / 2 ? flatGroup : Math.min(LONGEST_GROUP, whole);
        length = Math.max(
                length, Math.min(whole, (flat ? LEAST_FLAT_CHUNK_PIXELS : LEAST_CHUNK_PIXELS) / shape.framePixels()));
        length = Math.min(length, GROUP_SAMPLES / shape.framePixels() / shape.channels());
        return (int) Math.max(1, whole >= length ? Math.min(length, TileDecoder.MAX_SIDE / shape.height()) : length);
    }

    private Tiling tiling(int groupLength, int chunkPixels) {
        int width = shape.width();
        int height = shape.height();
        if (plan.plan().tileSide() > 0) {
            return Tiling.square(width, height, plan.plan().tileSide());
        }
        int pixels = Math.max(SMALLEST_TILE_PIXELS, chunkPixels / groupLength);
        int tallest = toUnits(TileDecoder.MAX_SIDE / groupLength);
        if (isBanded()) {
            pixels = Math.min(pixels, BANDED_TILE_SIDE * BANDED_TILE_SIDE);
            long rows = Math.min(BAND_BYTES / ((long) width * shape.pixelBytes()), (long) Math.sqrt(pixels));
            int tileHeight = Math.min(height, Math.min(tallest, toUnits((int) rows)));
            int tileWidth = Math.min(TileDecoder.MAX_SIDE, toUnits(pixels / tileHeight));
            return new Tiling(width, height, Math.min(width, tileWidth), tileHeight);
        }
        Tiling balanced = Tiling.balanced(width, height, pixels);
        return new Tiling(width, height, balanced.tileWidth(), Math.min(tallest, balanced.tileHeight()));
    }

    private static int toUnits(int length) {
        return Math.max(1, length / Tiling.UNIT) * Tiling.UNIT;
    }
}
