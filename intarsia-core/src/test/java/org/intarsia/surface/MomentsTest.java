package org.intarsia.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class MomentsTest {
    private static final int WIDTH = 17;
    private static final int HEIGHT = 13;

    @Property(tries = 15, seed = "1")
    void everyOperationAgreesWithSummingThePixels(@ForAll long seed) {
        Signal signal = Signal.of(TestPictures.noise(new Layout(WIDTH, HEIGHT, 3, 8), seed), null);
        Regions regions = Regions.of(WIDTH, HEIGHT, TestPictures.cells(WIDTH, HEIGHT, 8, seed));
        int[] ids = regions.ids();
        int last = regions.count() - 1;
        Moments[] all = Moments.of(signal, regions);
        Moments union = new Moments(3, 0, 0);
        union.setToUnion(all[last], all[0]);
        assertSums(union, signal, pixel -> ids[pixel] == 0 || ids[pixel] == last);
        all[0].merge(all[last]);
        assertSums(all[0], signal, pixel -> ids[pixel] == 0 || ids[pixel] == last);
        all[0].excise(all[last]);
        all[0].remove(signal, 0, 0);
        assertSums(all[0], signal, pixel -> ids[pixel] == 0 && pixel != 0);
    }

    @Property(tries = 10, seed = "2")
    void theErrorFromMomentsIsThatOfTheFittedPolynomial(@ForAll long seed) {
        Signal signal = Signal.of(TestPictures.noise(new Layout(WIDTH, HEIGHT, 1, 8), seed), null);
        Moments moments = Moments.of(signal, Regions.single(WIDTH, HEIGHT))[0];
        double[] errors = new double[Terms.MAX_ORDER + 1];
        new OrderErrors(Terms.MAX_ORDER).measure(moments, errors, 0);
        Cholesky cholesky = new Cholesky();
        for (int order = 0; order <= Terms.MAX_ORDER; order++) {
            cholesky.factor(moments, Terms.upTo(order), Cholesky.STABILITY);
            Polynomial fit = cholesky.solve(moments, 0).about(40, -7);
            double squares = 0;
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                squares += StrictMath.pow(signal.channels()[0][i] - fit.at(i % WIDTH, i / WIDTH), 2);
            }
            assertThat(errors[order]).isCloseTo(squares, within(0.01));
        }
    }

    @Test
    void aSmallRegionFarFromTheCornerKeepsItsPrecision() {
        int width = 30_000;
        Planes planes = new Planes(new Layout(width, 6, 1, 16));
        int[] labels = new int[width * 6];
        for (int y = 0; y < 6; y++) {
            for (int x = 0; x < 8; x++) {
                labels[(y + 1) * width - 1 - x] = 1;
                planes.plane(0)[(y + 1) * width - 1 - x] = 60_000 + x * x * x - 3 * x * y * y;
            }
        }
        double[] errors = new double[Terms.MAX_ORDER + 1];
        Moments far = Moments.of(Signal.of(planes, null), Regions.of(width, 6, labels))[1];
        new OrderErrors(Terms.MAX_ORDER).measure(far, errors, 0);
        assertThat(errors[2]).isGreaterThan(1000);
        assertThat(errors[3]).isLessThan(0.01);
    }

    @Property(tries = 10, seed = "3")
    void theColourRotationComesBackExactly(@ForAll long seed) {
        Planes planes = TestPictures.noise(new Layout(WIDTH, HEIGHT, 3, 16), seed);
        assertThat(Signal.toPlanes(Signal.of(planes, null).channels(), planes.layout()))
                .isEqualTo(planes);
    }

    private static void assertSums(Moments moments, Signal signal, IntPredicate member) {
        double[] terms = new double[Terms.COUNT];
        for (int i = 0; i < Terms.COUNT; i++) {
            double[] natural = new double[Terms.COUNT];
            double forcing = 0;
            for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
                if (member.test(pixel)) {
                    int row = pixel / WIDTH;
                    Terms.evaluate(pixel % WIDTH - moments.originX(), row - moments.originY(), terms, 0);
                    forcing += terms[i] * signal.channels()[2][pixel];
                    for (int j = 0; j < Terms.COUNT; j++) {
                        natural[j] += terms[i] * terms[j];
                    }
                }
            }
            assertThat(moments.forcing(2, i)).isCloseTo(forcing, within(1e-4));
            for (int j = 0; j < Terms.COUNT; j++) {
                assertThat(moments.natural(i, j)).isEqualTo(natural[j]);
            }
        }
    }
}
