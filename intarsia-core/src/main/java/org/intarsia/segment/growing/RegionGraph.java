package org.intarsia.segment.growing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;

/** Regions and the borders between them, which are removed one at a time by the papers' several rules. */
public final class RegionGraph {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** A border; one that is gone has no cracks. */
    private static final class Border {
        int first;
        int second;
        int cracks;
        double contrast;
    }

    /** The serial number settles ties, so that the order does not depend on the queue. */
    private record Offer(Border border, double price, int serial) {}

    private final Regions start;
    private final RegionMeans traits;
    private final List<Border> borders = new ArrayList<>();
    private final List<Map<Integer, Border>> neighbours = new ArrayList<>();
    private final UnionFind sets;
    private final PriorityQueue<Offer> offers =
            new PriorityQueue<>(Comparator.comparingDouble(Offer::price).thenComparingInt(Offer::serial));
    private int serial;
    private int count;

    /** Regions are compared by their mean tones. */
    public RegionGraph(Regions start, LumaChroma tones) {
        this(start, tones, RegionMeans.means(start, tones.channels()), Regions.single(start.width(), start.height()));
    }

    /** The contours of {@code within}, a coarser partition, are never removed. */
    public RegionGraph(Regions start, LumaChroma tones, RegionMeans traits, Regions within) {
        this.start = start;
        this.traits = traits;
        this.sets = new UnionFind(start.count());
        this.count = start.count();
        for (int region = 0; region < count; region++) {
            neighbours.add(new LinkedHashMap<>());
        }
        int width = start.width();
        for (int row = 0; row < start.ids().length; row += width) {
            for (int pixel = row; pixel < row + width; pixel++) {
                addCrack(pixel, pixel > row ? pixel - 1 : pixel, tones, within.ids());
                addCrack(pixel, row > 0 ? pixel - width : pixel, tones, within.ids());
            }
        }
    }

    /** Removes the borders whose mean contrast is below a limit, the faintest first. */
    public RegionGraph joinFaint(double contrast) {
        return join(border -> border.contrast / border.cracks, contrast, 1);
    }

    /** Joins neighbours whose traits are nearer than a limit, the nearest first. */
    public RegionGraph joinAlike(double distance) {
        return join(border -> traits.distance(border.first, border.second), distance, 1);
    }

    /** Joins each region below this area to the neighbour that is most like it. */
    public RegionGraph absorbSmall(int area) {
        return absorbSmall(area, NEVER);
    }

    /** The same, but only where their traits are nearer than a limit. */
    public RegionGraph absorbSmall(int area, double distance) {
        return join(
                border -> Math.min(traits.area(border.first), traits.area(border.second)) < area
                        ? traits.distance(border.first, border.second)
                        : NEVER,
                distance,
                1);
    }

    /** Joins the neighbours that add the least error, until no more than so many regions are left. */
    public RegionGraph reduceTo(int regions) {
        return join(border -> traits.addedError(border.first, border.second), NEVER, regions);
    }

    public Regions regions() {
        int[] labels = new int[start.ids().length];
        Arrays.setAll(labels, pixel -> sets.find(start.ids()[pixel]));
        return Regions.of(start.width(), start.height(), labels);
    }

    private void addCrack(int pixel, int other, LumaChroma tones, int[] within) {
        int first = start.ids()[pixel];
        int second = start.ids()[other];
        if (first == second || within[pixel] != within[other]) {
            return;
        }
        Border border = neighbours.get(first).get(second);
        if (border == null) {
            border = new Border();
            borders.add(border);
            connect(border, first, second);
        }
        border.cracks++;
        border.contrast += tones.distance(pixel, other);
    }

    private void connect(Border border, int first, int second) {
        border.first = first;
        border.second = second;
        neighbours.get(first).put(second, border);
        neighbours.get(second).put(first, border);
    }

    /** Prices are checked when their turn comes, not after every join; a further sweep finds those that fell. */
    private RegionGraph join(ToDoubleFunction<Border> price, double limit, int fewest) {
        for (int before = count + 1; count < before && count > fewest; ) {
            before = count;
            borders.removeIf(border -> border.cracks == 0);
            borders.forEach(border -> offer(border, price.applyAsDouble(border), limit));
            while (count > fewest && !offers.isEmpty()) {
                Interruption.check();
                Offer offer = offers.remove();
                double now = offer.border.cracks == 0 ? NEVER : price.applyAsDouble(offer.border);
                if (now <= offer.price) {
                    remove(offer.border);
                } else {
                    offer(offer.border, now, limit);
                }
            }
            offers.clear();
        }
        return this;
    }

    private void offer(Border border, double price, double limit) {
        if (price < limit) {
            offers.add(new Offer(border, price, serial++));
        }
    }

    private void remove(Border border) {
        boolean keepsFirst = neighbours.get(border.first).size()
                >= neighbours.get(border.second).size();
        int kept = keepsFirst ? border.first : border.second;
        int absorbed = keepsFirst ? border.second : border.first;
        neighbours.get(kept).remove(absorbed);
        neighbours.get(absorbed).remove(kept);
        border.cracks = 0;
        neighbours.get(absorbed).forEach((other, moved) -> {
            neighbours.get(other).remove(absorbed);
            Border twin = neighbours.get(kept).get(other);
            if (twin == null) {
                connect(moved, kept, other);
            } else {
                twin.cracks += moved.cracks;
                twin.contrast += moved.contrast;
                moved.cracks = 0;
            }
        });
        neighbours.set(absorbed, Map.of());
        traits.join(kept, absorbed);
        sets.union(kept, absorbed);
        count--;
    }
}
