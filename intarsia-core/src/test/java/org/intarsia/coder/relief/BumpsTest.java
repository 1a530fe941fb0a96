package org.intarsia.coder.relief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.coder.relief.search.PyramidLevel;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class BumpsTest {
    private static final int WIDTH = 70;
    private static final int HEIGHT = 37;
    private static final List<BumpShape> SHAPES =
            BumpShape.ALL.stream().filter(shape -> shape.fits(WIDTH, HEIGHT)).toList();

    @Test
    void aWideProfileIsAQuadraticSpline() {
        float[] weights = BumpSpline.of(6).weights();
        for (int i = 0; i < weights.length; i++) {
            double t = Math.abs(i + 0.5 - weights.length / 2.0) / 64;
            assertThat((double) weights[i]).isCloseTo(t < 0.5 ? 0.75 - t * t : (1.5 - t) * (1.5 - t) / 2, within(1e-3));
        }
    }

    @Test
    void thePyramidGivesEveryBumpsProduct() {
        Random random = new Random(1);
        float[] plane = new float[WIDTH * HEIGHT];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = random.nextFloat() - 0.5f;
        }
        PyramidLevel[] products = new PyramidLevel(0, 0, WIDTH, HEIGHT, plane).products();
        Footprint footprint = new Footprint(new RegionSpans(Regions.single(WIDTH, HEIGHT), null));
        for (BumpShape shape : SHAPES) {
            PyramidLevel grid = products[shape.index()];
            for (int place = 0; place < shape.places(WIDTH, HEIGHT); place++) {
                footprint.moveTo(shape, place);
                int at = (shape.row(place, WIDTH) - grid.top()) * grid.width()
                        + shape.column(place, WIDTH)
                        - grid.left();
                assertThat((double) grid.values()[at]).isCloseTo(footprint.times(plane), within(1e-3));
            }
        }
    }

    @Property(tries = 20, seed = "8")
    void aBumpStaysInOneRegionAndHasTheNormOfItsSteps(@ForAll long seed) {
        Regions regions = Regions.of(WIDTH, HEIGHT, TestPictures.cells(WIDTH, HEIGHT, 9, seed));
        Random random = new Random(seed);
        BumpShape shape = SHAPES.get(random.nextInt(SHAPES.size()));
        Bump bump = new Bump(shape, random.nextInt(shape.places(WIDTH, HEIGHT)), -3);
        float[] plane = new float[WIDTH * HEIGHT];
        BumpSyntax.paint(List.of(bump), new RegionSpans(regions, null), 2, plane);
        double[] squares = new double[regions.count()];
        for (int i = 0; i < plane.length; i++) {
            squares[regions.ids()[i]] += plane[i] * plane[i];
        }
        assertThat(Arrays.stream(squares).filter(sum -> sum > 0).toArray())
                .containsExactly(new double[] {7 * 7}, within(1e-3));
    }

    @Property(tries = 20, seed = "9")
    void anySetOfBumpsComesBack(@ForAll long seed) {
        Random random = new Random(seed);
        List<Bump> bumps = new ArrayList<>();
        for (BumpShape shape : SHAPES) {
            random.ints(random.nextInt(12), 0, shape.places(WIDTH, HEIGHT))
                    .distinct()
                    .sorted()
                    .forEach(place -> bumps.add(new Bump(shape, place, (random.nextInt(99) - 50) | 1)));
        }
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        BumpSyntax.code(encoder, bumps, WIDTH, HEIGHT);
        assertThat(BumpSyntax.code(new ArithmeticDecoder(new ByteSource(encoder.finish())), List.of(), WIDTH, HEIGHT))
                .isEqualTo(bumps);
    }
}
