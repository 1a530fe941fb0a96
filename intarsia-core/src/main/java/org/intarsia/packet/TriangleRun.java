package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Area;
import org.intarsia.picture.Bounds;
import org.intarsia.tile.TileDecoder;

/**
 * A piece that is a run of the mesh's pixel order: whole triangles from all over the picture, and perhaps a part of
 * one at either end. Its atlas holds their circumscribing rectangles on shelves, the tallest first.
 */
public record TriangleRun(ObjectMesh mesh, int first, int pixels) implements PacketPiece {
    /** Bounds a decoder's work: an atlas has at most this many pixels for each of the piece's, and a few more. */
    private static final long MAX_SPREAD = 32;

    private static final int FREE_PIXELS = 4096;

    /** The pixels of one triangle, their bounds in the picture, and the corner of those in the atlas. */
    private record Cell(int from, int to, Area bounds, int left, long top) {}

    private record Shelves(List<Cell> cells, int width, long height) {}

    static TriangleRun read(ByteSource source, ObjectMesh mesh) {
        TriangleRun run = new TriangleRun(mesh, source.readVarint(), source.readVarint());
        require(run.pixels > 0 && run.pixels <= mesh.order().length - run.first, "a piece lies outside the picture");
        return run;
    }

    /** The pixels that an address claims, which can be told without the mesh. */
    static int readPixels(ByteSource source) {
        source.readVarint();
        return source.readVarint();
    }

    @Override
    public void writeAddress(ByteSink sink) {
        sink.writeVarint(first);
        sink.writeVarint(pixels);
    }

    @Override
    public boolean isCodable() {
        Shelves shelves = shelve();
        return TileDecoder.fits(
                shelves.width(), shelves.height(), Math.min(MAX_ATLAS_PIXELS, MAX_SPREAD * pixels + FREE_PIXELS));
    }

    @Override
    public Atlas atlas() {
        Shelves shelves = shelve();
        int[] sources = new int[shelves.width() * (int) shelves.height()];
        Arrays.fill(sources, Atlas.UNUSED);
        for (Cell cell : shelves.cells()) {
            for (int at = cell.from(); at < cell.to(); at++) {
                int pixel = mesh.order()[at];
                int x = cell.left() + pixel % mesh.width() - cell.bounds().x();
                int y = (int) cell.top() + pixel / mesh.width() - cell.bounds().y();
                sources[y * shelves.width() + x] = pixel;
            }
        }
        return new Atlas(shelves.width(), (int) shelves.height(), sources);
    }

    @Override
    public List<PacketPiece> cut(float[] costs, int parts, int grain) {
        int end = first + pixels;
        double total = 0;
        for (int at = first; at < end; at++) {
            total += costs[mesh.order()[at]];
        }
        List<PacketPiece> pieces = new ArrayList<>();
        int start = first;
        double sum = 0;
        for (int at = first; at < end - 1 && pieces.size() < parts - 1; at++) {
            sum += costs[mesh.order()[at]];
            if (sum >= total * (pieces.size() + 1) / parts || at == end - 2) {
                pieces.add(new TriangleRun(mesh, start, at + 1 - start));
                start = at + 1;
            }
        }
        pieces.add(new TriangleRun(mesh, start, end - start));
        return pieces;
    }

    private Shelves shelve() {
        List<Cell> loose = cells();
        loose.sort(Comparator.comparingInt(cell -> -cell.bounds().height()));
        long area = loose.stream()
                .mapToLong(cell -> (long) cell.bounds().width() * cell.bounds().height())
                .sum();
        int widest =
                loose.stream().mapToInt(cell -> cell.bounds().width()).max().orElseThrow();
        int limit = Math.max(widest, (int) Math.sqrt((double) area));
        List<Cell> placed = new ArrayList<>();
        int width = 0;
        int left = 0;
        long top = 0;
        long bottom = 0;
        for (Cell cell : loose) {
            if (cell.bounds().width() > limit - left) {
                left = 0;
                top = bottom;
            }
            placed.add(new Cell(cell.from(), cell.to(), cell.bounds(), left, top));
            left += cell.bounds().width();
            width = Math.max(width, left);
            bottom = Math.max(bottom, top + cell.bounds().height());
        }
        return new Shelves(placed, width, bottom);
    }

    private List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        int[] order = mesh.order();
        int at = first;
        while (at < first + pixels) {
            int from = at;
            Bounds bounds = new Bounds();
            for (; at < first + pixels && mesh.triangles()[order[at]] == mesh.triangles()[order[from]]; at++) {
                bounds.add(order[at] % mesh.width(), order[at] / mesh.width());
            }
            cells.add(new Cell(from, at, bounds.area(), 0, 0));
        }
        return cells;
    }
}
