package org.intarsia.contour.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Chain;
import org.intarsia.region.Regions;

/** Gathers shared borders into the rings of each region. */
public final class Outlines {
    private static final int HEADINGS = 4;

    private final Regions regions;
    private final Lattice lattice;
    private final boolean[] isVertex;

    /** For each pixel, whether a ring has run along its top. */
    private final boolean[] walked;

    private Outlines(Regions regions, Borders borders) {
        this.regions = regions;
        this.lattice = borders.lattice();
        this.isVertex = new boolean[lattice.count()];
        this.walked = new boolean[regions.ids().length];
        for (int vertex : borders.vertices()) {
            isVertex[vertex] = true;
        }
    }

    /**
     * For each region its outer ring, clockwise on the screen, and then its holes, anticlockwise. A ring lists corners,
     * none of them twice. The borders must be {@link Borders#approximating} these regions.
     */
    public static List<List<int[]>> of(Regions regions, Borders borders) {
        Outlines outlines = new Outlines(regions, borders);
        List<List<int[]>> rings = new ArrayList<>();
        for (int y = 0; y < regions.height(); y++) {
            Interruption.check();
            for (int x = 0; x < regions.width(); x++) {
                int region = outlines.regionAt(x, y);
                if (region == rings.size()) {
                    rings.add(new ArrayList<>());
                }
                if (region != outlines.regionAt(x, y - 1) && !outlines.walked[y * regions.width() + x]) {
                    rings.get(region).add(outlines.walk(x, y, region));
                }
            }
        }
        return rings;
    }

    /** Keeps the region on the right hand. Turning left wherever it can parts the rings where they touch. */
    private int[] walk(int startX, int startY, int region) {
        IntStream.Builder ring = IntStream.builder();
        int x = startX;
        int y = startY;
        int heading = 0;
        do {
            if (isVertex[lattice.corner(x, y)]) {
                ring.add(lattice.corner(x, y));
            }
            if (heading == 0) {
                walked[y * regions.width() + x] = true;
            }
            x += Chain.dx(heading);
            y += Chain.dy(heading);
            heading = (heading + HEADINGS - 1) % HEADINGS;
            while (onRight(x, y, heading) != region) {
                heading = (heading + 1) % HEADINGS;
            }
        } while (x != startX || y != startY);
        return ring.build().toArray();
    }

    private int onRight(int x, int y, int heading) {
        int dx = Chain.dx(heading);
        int dy = Chain.dy(heading);
        return regionAt(dx > dy ? x : x - 1, dx + dy > 0 ? y : y - 1);
    }

    private int regionAt(int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < regions.width() && y < regions.height();
        return inside ? regions.ids()[y * regions.width() + x] : -1;
    }
}
