package org.intarsia.imageio.tiff.raster;

import java.io.IOException;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;

/** How a page is cut into segments. A page with SGI's ImageDepth is several slices deep, and so may its tiles be. */
public record Grid(int width, int height, int depth, int segmentWidth, int segmentHeight, int segmentDepth) {
    /** Tiles may overhang the picture, but not by an absurd amount. */
    private static final int MAX_OVERHANG = 1 << 14;

    static Grid of(StoredDirectory page, boolean uncompressed) throws IOException {
        int width = page.number(Tag.WIDTH, 0);
        int height = page.number(Tag.HEIGHT, 0);
        int depth = depthOf(page);
        if (width < 1 || height < 1 || Math.max(width, height) == Integer.MAX_VALUE) {
            throw new IntarsiaException("it declares an impossible size, " + width + "x" + height);
        }
        if (page.number(Tag.TILE_WIDTH, 0) > 0) {
            int tileWidth = page.number(Tag.TILE_WIDTH, 0);
            int tileHeight = page.number(Tag.TILE_HEIGHT, 0);
            if (tileHeight < 1 || Math.max(tileWidth - width, tileHeight - height) > MAX_OVERHANG) {
                throw new IntarsiaException("the TIFF's tiles are empty, or far larger than its picture");
            }
            return new Grid(width, height, depth, tileWidth, tileHeight, Math.max(1, page.number(Tag.TILE_DEPTH, 1)));
        }
        int rows = page.number(Tag.ROWS_PER_STRIP, height);
        boolean oneStrip = page.count(Tag.STRIP_OFFSETS) == 1;
        boolean whole = rows < 1 || rows > height || (oneStrip && uncompressed);
        return new Grid(width, height, depth, width, whole ? height : rows, oneStrip ? depth : 1);
    }

    public static int depthOf(StoredDirectory page) throws IOException {
        return Math.max(1, page.number(Tag.DEPTH, 1));
    }

    public static int ceilDiv(int length, int step) {
        return (length - 1) / step + 1;
    }

    public int across() {
        return ceilDiv(width, segmentWidth);
    }

    public int down() {
        return ceilDiv(height, segmentHeight);
    }

    int deep() {
        return ceilDiv(depth, segmentDepth);
    }

    /** The columns of a segment that lie inside the picture. */
    int columnsOf(int segment) {
        return Math.min(segmentWidth, width - segment % across() * segmentWidth);
    }

    /** The rows of a segment, through all of its slices, down to the last that lies inside the picture. */
    long rowsOf(int segment) {
        int top = segment / across() % down() * segmentHeight;
        int front = segment / across() / down() % deep() * segmentDepth;
        return (Math.min(segmentDepth, depth - front) - 1L) * segmentHeight + Math.min(segmentHeight, height - top);
    }

    int planeOf(int segment) {
        return segment / across() / down() / deep();
    }

    int segmentAt(int plane, int z, int x, int y) {
        return ((plane * deep() + z / segmentDepth) * down() + y / segmentHeight) * across() + x / segmentWidth;
    }
}
