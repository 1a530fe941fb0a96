package org.intarsia.container;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.picture.Area;
import org.intarsia.tile.TileDecoder;

/** The grid of independently decodable tiles, numbered in raster order. Those at the right and bottom may be smaller. */
public record Tiling(int width, int height, int tileWidth, int tileHeight) {
    /** Tile sides are multiples of this, so that blocks and preview lattices line up across tiles. */
    public static final int UNIT = 64;

    /** The format's bound on a tile, which bounds every decoder's working memory. */
    public static final int MAX_TILE_PIXELS = 1 << 23;

    /** Square tiles with the given side. */
    public static Tiling square(int width, int height, int side) {
        return new Tiling(width, height, Math.min(width, side), Math.min(height, side));
    }

    /** The fewest, squarest tiles of near equal size that have at most the given number of pixels. */
    public static Tiling balanced(int width, int height, int maxPixels) {
        int columns = 1;
        int rows = 1;
        while (!TileDecoder.fits(side(width, columns), side(height, rows), maxPixels)) {
            if (side(width, columns) > side(height, rows)) {
                columns++;
            } else {
                rows++;
            }
        }
        return new Tiling(width, height, side(width, columns), side(height, rows));
    }

    private static int side(int length, int parts) {
        return (int) Math.min(length, ((length - 1L) / parts / UNIT + 1) * UNIT);
    }

    public int rows() {
        return (height - 1) / tileHeight + 1;
    }

    public int columns() {
        return (width - 1) / tileWidth + 1;
    }

    public int count() {
        return columns() * rows();
    }

    public Area tile(int index) {
        int x = index % columns() * tileWidth;
        int y = index / columns() * tileHeight;
        return new Area(x, y, Math.min(tileWidth, width - x), Math.min(tileHeight, height - y));
    }

    /** The tiles that a rectangle inside the picture touches, in raster order. */
    public List<Integer> tilesIn(Area area) {
        List<Integer> tiles = new ArrayList<>();
        for (int row = area.y() / tileHeight; row <= (area.bottom() - 1) / tileHeight; row++) {
            for (int column = area.x() / tileWidth; column <= (area.right() - 1) / tileWidth; column++) {
                tiles.add(row * columns() + column);
            }
        }
        return tiles;
    }

    /** Where a tile lies, for a person to read. */
    public String nameOf(int index) {
        Area area = tile(index);
        return "the " + area.width() + "x" + area.height() + " tile at " + area.x() + "," + area.y();
    }
}
