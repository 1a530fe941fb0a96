package org.intarsia.contour.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.intarsia.contour.polygon.Borders;
import org.intarsia.contour.polygon.Lattice;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Chain;
import org.intarsia.region.ChainTracer;
import org.intarsia.region.Regions;

/**
 * Douglas and Peucker's simplification of every contour between two junctions. A shortcut is refused if it would sweep
 * over another vertex or fall on another segment, so borders never cross and no region, however small, is lost.
 */
public final class Simplifier {
    /** The most bends that one shortcut replaces, which keeps the time linear on a spiral. */
    private static final int MOST_BENDS = 2048;

    private record Stretch(int first, int last) {}

    private final Lattice lattice;
    private final double tolerance;
    private final boolean[] isVertex;
    private final Set<Long> segments = new HashSet<>();
    private final IntStream.Builder ends = IntStream.builder();

    private Simplifier(Lattice lattice, double tolerance) {
        this.lattice = lattice;
        this.tolerance = tolerance;
        this.isVertex = new boolean[lattice.count()];
    }

    /** Straight borders that stray from the contours by at most so many pixels, and keep their topology. */
    public static Borders simplify(Regions regions, double tolerance) {
        Simplifier simplifier = new Simplifier(new Lattice(regions.width(), regions.height()), tolerance);
        List<int[]> contours = new ArrayList<>();
        ChainTracer.trace(
                regions.width(),
                regions.height(),
                regions.ids(),
                false,
                chain -> contours.add(simplifier.bends(chain)));
        simplifier.mark(simplifier.lattice.frame(), true);
        for (int[] contour : contours) {
            simplifier.mark(contour, true);
            if (contour.length == 2) {
                simplifier.segments.add(simplifier.lattice.segment(contour[0], contour[1]));
            }
        }
        contours.forEach(simplifier::simplify);
        return new Borders(simplifier.lattice, simplifier.ends.build().toArray());
    }

    /** A chain's ends, and the corners at which it turns. */
    private int[] bends(Chain chain) {
        byte[] headings = chain.headings();
        int corner = lattice.corner(chain.x(), chain.y());
        IntStream.Builder bends = IntStream.builder().add(corner);
        for (int step = 0; step < headings.length; step++) {
            corner += lattice.corner(Chain.dx(headings[step]), Chain.dy(headings[step]));
            if (step + 1 == headings.length || headings[step + 1] != headings[step]) {
                bends.add(corner);
            }
        }
        return bends.build().toArray();
    }

    private void simplify(int[] contour) {
        Interruption.check();
        Deque<Stretch> open = new ArrayDeque<>(List.of(new Stretch(0, contour.length - 1)));
        while (!open.isEmpty()) {
            Stretch stretch = open.pop();
            int split = stretch.last - stretch.first > MOST_BENDS
                    ? (stretch.first + stretch.last) >>> 1
                    : stretch.first + shortenOrSplit(Arrays.copyOfRange(contour, stretch.first, stretch.last + 1));
            if (split > stretch.first) {
                open.push(new Stretch(split, stretch.last));
                open.push(new Stretch(stretch.first, split));
            }
        }
    }

    /** Replaces a path by one segment and returns 0, or returns the bend at which to split it. */
    private int shortenOrSplit(int[] path) {
        int from = path[0];
        int to = path[path.length - 1];
        int farthest = 0;
        double stray = 0;
        for (int bend = 1; bend < path.length - 1; bend++) {
            double distance = distance(path[bend], from, to);
            if (distance > stray) {
                stray = distance;
                farthest = bend;
            }
        }
        if (farthest > 0 && (stray > tolerance || !takeShortcut(path, stray))) {
            return farthest;
        }
        segments.add(lattice.segment(from, to));
        ends.add(from).add(to);
        return 0;
    }

    private double distance(int corner, int from, int to) {
        long length = lattice.squaredDistance(from, to);
        long toStart = lattice.squaredDistance(corner, from);
        long toEnd = lattice.squaredDistance(corner, to);
        boolean beside = Math.abs(toStart - toEnd) < length;
        return beside
                ? Math.abs((double) lattice.turn(from, to, corner)) / Math.sqrt((double) length)
                : Math.sqrt((double) Math.min(toStart, toEnd));
    }

    private boolean takeShortcut(int[] path, double stray) {
        int from = path[0];
        int to = path[path.length - 1];
        if (from == to || lattice.alongFrame(from, to) || segments.contains(lattice.segment(from, to))) {
            return false;
        }
        mark(path, false);
        boolean clear = !sweepsOverVertex(path, stray);
        mark(clear ? new int[] {from, to} : path, true);
        return clear;
    }

    /** Looks at the corners in the path's bounding box that are no farther from the shortcut than the path is. */
    private boolean sweepsOverVertex(int[] path, double stray) {
        int from = path[0];
        int to = path[path.length - 1];
        int left = lattice.width();
        int right = 0;
        int top = lattice.height();
        int bottom = 0;
        for (int corner : path) {
            left = Math.min(left, lattice.x(corner));
            right = Math.max(right, lattice.x(corner));
            top = Math.min(top, lattice.y(corner));
            bottom = Math.max(bottom, lattice.y(corner));
        }
        double dy = lattice.y(to) - lattice.y(from);
        double slope = dy == 0 ? 0 : (lattice.x(to) - lattice.x(from)) / dy;
        double reach = dy == 0 ? lattice.width() : 1 + stray * Math.sqrt(1 + slope * slope);
        for (int y = top; y <= bottom; y++) {
            double middle = lattice.x(from) + slope * (y - lattice.y(from));
            for (int x = (int) Math.max(left, middle - reach); x <= Math.min(right, middle + reach); x++) {
                if (isVertex[lattice.corner(x, y)] && encloses(path, lattice.corner(x, y))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the path, closed by its shortcut, winds round a corner or runs through it. */
    private boolean encloses(int[] path, int corner) {
        int rowStart = lattice.corner(0, lattice.y(corner));
        int from = path[path.length - 1];
        if (lattice.turn(from, path[0], corner) == 0 && (corner < from) != (corner < path[0])) {
            return true;
        }
        int winding = 0;
        for (int to : path) {
            if ((from < rowStart) != (to < rowStart) && (lattice.turn(from, to, corner) > 0) == (from < to)) {
                winding += from < to ? 1 : -1;
            }
            from = to;
        }
        return winding != 0;
    }

    private void mark(int[] corners, boolean present) {
        for (int corner : corners) {
            isVertex[corner] = present;
        }
    }
}
