package org.intarsia.imageio.plugin;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.ArrayReader;

/** Cuts a subsampled region into pieces of whole tiles, so that little more than the result is ever in memory. */
final class Pieces {
    private static final int HEAP_SHARE = 32;
    private static final int TILES_PER_CORE = 4;

    private final ArrayReader reader;
    private final Point origin;
    private final int stepX;
    private final int stepY;
    private final List<Rectangle> all = new ArrayList<>();

    /** The result's pixel (i, j) is the frame's pixel (x + i * stepX, y + j * stepY), for the region's x and y. */
    Pieces(ArrayReader reader, Rectangle region, int stepX, int stepY) {
        this.reader = reader;
        this.origin = region.getLocation();
        this.stepX = stepX;
        this.stepY = stepY;
        long tileBytes = (long) reader.tileWidth()
                * reader.tileHeight()
                * reader.layout().pixelBytes();
        Runtime runtime = Runtime.getRuntime();
        long room = Math.min(Integer.MAX_VALUE / 2, runtime.maxMemory() / HEAP_SHARE) / tileBytes;
        long tiles = Math.max(1, Math.min(room, (long) TILES_PER_CORE * runtime.availableProcessors()));
        long across =
                Math.min(tiles, (region.x + region.width - 1) / reader.tileWidth() - region.x / reader.tileWidth() + 1);
        List<Integer> columns = cuts(region.x, region.width, stepX, reader.tileWidth(), across);
        List<Integer> rows = cuts(region.y, region.height, stepY, reader.tileHeight(), tiles / across);
        for (int j = 1; j < rows.size(); j++) {
            for (int i = 1; i < columns.size(); i++) {
                int left = columns.get(i - 1);
                int top = rows.get(j - 1);
                all.add(new Rectangle(left, top, columns.get(i) - left, rows.get(j) - top));
            }
        }
    }

    /** Rectangles of the result, which cover it. */
    List<Rectangle> all() {
        return all;
    }

    byte[] read(int frame, Rectangle piece) throws IOException {
        int width = (piece.width - 1) * stepX + 1;
        int height = (piece.height - 1) * stepY + 1;
        byte[] dense = reader.read(frame, origin.x + piece.x * stepX, origin.y + piece.y * stepY, width, height);
        if (width == piece.width && height == piece.height) {
            return dense;
        }
        int size = reader.layout().pixelBytes();
        byte[] picked = new byte[piece.width * piece.height * size];
        for (int y = 0, to = 0; y < piece.height; y++) {
            for (int x = 0; x < piece.width; x++, to += size) {
                System.arraycopy(dense, (y * stepY * width + x * stepX) * size, picked, to, size);
            }
        }
        return picked;
    }

    /** Where pieces begin along one side of the result, and lastly its length. */
    private static List<Integer> cuts(int start, int length, int step, int tileSide, long tiles) {
        int count = (length - 1) / step + 1;
        List<Integer> cuts = new ArrayList<>(List.of(0));
        for (int next = 0; next < count; cuts.add(next)) {
            long end = ((start + (long) next * step) / tileSide + tiles) * tileSide;
            next = (int) Math.min(count, (end - start + step - 1) / step);
        }
        return cuts;
    }
}
