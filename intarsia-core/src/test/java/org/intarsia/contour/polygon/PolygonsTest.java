package org.intarsia.contour.polygon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intarsia.contour.search.Simplifier;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.quadedge.TrianglePredicate;

/** JTS is the judge of all geometry here. */
class PolygonsTest {
    private static final GeometryFactory JTS = new GeometryFactory();

    @Provide
    Arbitrary<Regions> partitions() {
        return Arbitraries.longs().map(seed -> {
            Random random = new Random(seed);
            int width = 1 + random.nextInt(36);
            int height = 1 + random.nextInt(36);
            int[] cells = TestPictures.cells(width, height, 1 + random.nextInt(12), seed);
            double specks = Math.pow(random.nextDouble(), 5);
            Arrays.setAll(cells, i -> random.nextDouble() < specks ? random.nextInt(2) : cells[i]);
            return Regions.of(width, height, cells);
        });
    }

    @Provide
    Arbitrary<Double> tolerances() {
        return Arbitraries.of(0.0, 0.8, 1.5, 4.0, 1000.0);
    }

    @Property(tries = 50, seed = "5")
    void polygonsTileThePictureWithinTheTolerance(
            @ForAll("partitions") Regions regions, @ForAll("tolerances") double tolerance) {
        Polygon[] exact = polygons(regions, 0);
        Polygon[] simple = polygons(regions, tolerance);
        assertThat(Arrays.stream(exact)
                        .mapToInt(polygon -> (int) polygon.getArea())
                        .toArray())
                .isEqualTo(regions.areas());
        assertThat(simple).hasSize(regions.count()).allMatch(Polygon::isValid);
        assertThat(CoverageValidator.isValid(simple)).isTrue();
        assertThat(Arrays.stream(simple).mapToDouble(Polygon::getArea).sum()).isEqualTo(regions.ids().length);
        for (int region = 0; region < exact.length; region++) {
            assertThat(DiscreteHausdorffDistance.distance(exact[region], simple[region], 0.5))
                    .isLessThanOrEqualTo(tolerance + 1e-9);
        }
    }

    @Property(tries = 50, seed = "6")
    void theCodeReturnsTheSegmentsAndExactOnesTheRegions(
            @ForAll("partitions") Regions regions, @ForAll("tolerances") double tolerance) {
        Borders borders = Simplifier.simplify(regions, tolerance);
        Borders read =
                BorderSyntax.read(new ByteSource(BorderSyntax.write(borders)), regions.width(), regions.height());
        assertThat(segments(read)).isEqualTo(segments(borders));
        assertThat(Simplifier.simplify(regions, 0).rasterise()).isEqualTo(regions);
    }

    @Property(tries = 100, seed = "7")
    void trianglesAreConstrainedDelaunay(
            @ForAll("partitions") Regions regions, @ForAll("tolerances") double tolerance) {
        Borders borders = Simplifier.simplify(regions, tolerance);
        Lattice lattice = borders.lattice();
        int[] corners = Triangles.of(borders).corners();
        Map<Long, Integer> apexes = new HashMap<>();
        long twiceArea = 0;
        for (int side = 0; side < corners.length; side++) {
            int[] triangle = rotated(corners, side);
            assertThat(apexes.put(lattice.pair(triangle[0], triangle[1]), triangle[2]))
                    .isNull();
            assertThat(lattice.turn(triangle[0], triangle[1], triangle[2])).isPositive();
            twiceArea += side % 3 == 0 ? lattice.turn(triangle[0], triangle[1], triangle[2]) : 0;
        }
        assertThat(twiceArea).isEqualTo(2L * regions.ids().length);
        Set<Long> fixed = segments(borders);
        assertThat(apexes.keySet().containsAll(fixed)).isTrue();
        for (int side = 0; side < corners.length; side++) {
            int[] triangle = rotated(corners, side);
            Integer beyond = apexes.get(lattice.pair(triangle[1], triangle[0]));
            assertThat(beyond == null).isEqualTo(lattice.alongFrame(triangle[0], triangle[1]));
            if (beyond != null && !fixed.contains(lattice.segment(triangle[0], triangle[1]))) {
                Coordinate[] points = ring(lattice, triangle).getCoordinates();
                assertThat(TrianglePredicate.isInCircleRobust(points[0], points[1], points[2], point(lattice, beyond)))
                        .isFalse();
            }
        }
    }

    @Property(tries = 15, seed = "8")
    void everyPixelGoesToTheShapeThatHoldsItsCentre(@ForAll("partitions") Regions regions) {
        Borders borders = Simplifier.simplify(regions, 2);
        Polygon[] polygons = polygons(regions, 2);
        Triangles triangles = Triangles.of(borders);
        int[] owners = triangles.rasterise();
        int[] ids = borders.rasterise().ids();
        Map<Integer, Polygon> homes = new HashMap<>();
        for (int pixel = 0; pixel < owners.length; pixel++) {
            int y = pixel / regions.width();
            var centre = JTS.createPoint(new Coordinate(pixel % regions.width() + 0.5 + 1e-6, y + 0.5));
            LinearRing triangle = ring(borders.lattice(), rotated(triangles.corners(), 3 * owners[pixel]));
            assertThat(JTS.createPolygon(triangle).intersects(centre)).isTrue();
            Polygon home = homes.computeIfAbsent(
                    ids[pixel],
                    id -> Arrays.stream(polygons)
                            .filter(centre::intersects)
                            .findFirst()
                            .orElseThrow());
            assertThat(home.intersects(centre)).isTrue();
        }
    }

    @Test
    void aSlantedEdgeIsOneSegment() {
        int[] halves = IntStream.range(0, 200 * 30)
                .map(i -> i / 200 > 8 + i % 200 / 17 ? 1 : 0)
                .toArray();
        assertThat(Simplifier.simplify(Regions.of(200, 30, halves), 1).ends()).hasSize(2);
    }

    @Test
    void crossingBordersAreRefused() {
        Lattice lattice = new Lattice(9, 9);
        int[] cross = {lattice.corner(1, 1), lattice.corner(8, 7), lattice.corner(7, 1), lattice.corner(2, 8)};
        assertThatThrownBy(() -> Triangles.of(new Borders(lattice, cross))).isInstanceOf(BadDataException.class);
    }

    @Property(tries = 200, seed = "9")
    void damagedBytesGiveTrianglesOrAreRefused(@ForAll("partitions") Regions regions, @ForAll long seed) {
        Random random = new Random(seed);
        byte[] written = BorderSyntax.write(Simplifier.simplify(regions, 2));
        byte[] bytes = Arrays.copyOf(written, written.length + 1);
        bytes[bytes.length - 1 - random.nextInt(Math.min(6, bytes.length))] ^= (byte) (1 + random.nextInt(255));
        try {
            Borders borders = BorderSyntax.read(new ByteSource(bytes), regions.width(), regions.height());
            assertThat(borders.rasterise().count()).isPositive();
            Triangles triangles = Triangles.of(borders);
            assertThat(Arrays.stream(triangles.rasterise()).allMatch(id -> id >= 0 && id < triangles.count()))
                    .isTrue();
        } catch (BadDataException refused) {
            assertThat(refused).message().contains("polygon");
        }
    }

    private static int[] rotated(int[] corners, int side) {
        return IntStream.range(side, side + 3)
                .map(k -> corners[side - side % 3 + k % 3])
                .toArray();
    }

    private static Set<Long> segments(Borders borders) {
        int[] ends = borders.ends();
        return IntStream.range(0, ends.length / 2)
                .mapToObj(at -> borders.lattice().segment(ends[2 * at], ends[2 * at + 1]))
                .collect(Collectors.toSet());
    }

    private static Polygon[] polygons(Regions regions, double tolerance) {
        Borders borders = Simplifier.simplify(regions, tolerance);
        return Outlines.of(regions, borders).stream()
                .map(rings -> polygon(borders.lattice(), rings))
                .toArray(Polygon[]::new);
    }

    private static Polygon polygon(Lattice lattice, List<int[]> rings) {
        return JTS.createPolygon(
                ring(lattice, rings.get(0)),
                rings.stream().skip(1).map(hole -> ring(lattice, hole)).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(Lattice lattice, int[] corners) {
        return JTS.createLinearRing(IntStream.rangeClosed(0, corners.length)
                .mapToObj(at -> point(lattice, corners[at % corners.length]))
                .toArray(Coordinate[]::new));
    }

    private static Coordinate point(Lattice lattice, int corner) {
        return new Coordinate(lattice.x(corner), lattice.y(corner));
    }
}
