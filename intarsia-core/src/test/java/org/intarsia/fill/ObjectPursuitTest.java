package org.intarsia.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;
import org.junit.jupiter.api.Test;

class ObjectPursuitTest {
    private static final int WIDTH = 13;
    private static final int HEIGHT = 7;
    private static final int PIXELS = WIDTH * HEIGHT;

    @Property(tries = 10, seed = "1")
    void everyStepIsThatOfEquationSixByBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        float[] plane = new float[PIXELS];
        boolean[] known = new boolean[PIXELS];
        double[] rest = new double[PIXELS];
        for (int i = 0; i < PIXELS; i++) {
            plane[i] = 100 * random.nextFloat();
            known[i] = random.nextInt(4) > 0;
            rest[i] = plane[i];
        }
        List<double[]> functions = dictionary();
        ObjectPursuit pursuit = new ObjectPursuit(WIDTH, plane, known, ObjectPursuit.COSINE_AND_WALSH);

        for (int step = 0; step < 20; step++) {
            pursuit.step();
            double[] best = functions.stream()
                    .max(Comparator.comparingDouble(u -> dot(rest, u, known) * dot(rest, u, known) / dot(u, u, known)))
                    .orElseThrow();
            double amount = dot(rest, best, known) / dot(best, best, known);
            for (int i = 0; i < PIXELS; i++) {
                rest[i] -= amount * best[i];
                assertThat(pursuit.at(i % WIDTH, i / WIDTH)).isCloseTo(plane[i] - rest[i], within(1e-6));
            }
        }
        assertThat(pursuit.meanSquaredError()).isCloseTo(dot(rest, rest, known) / Holes.count(known), within(1e-6));
    }

    /** Stripes of this period are one Walsh function in each of the parts that so wide an object is cut into. */
    @Test
    void continuesATextureThroughAHoleAsLongAsTheObject() {
        Samples stripes = new Samples(new Layout(600, 16, 1, 8));
        boolean[] lost = new boolean[stripes.count()];
        for (int i = 0; i < lost.length; i++) {
            stripes.set(i, i % 8 < 4 ? 40 : 200);
            lost[i] = i / 600 >= 10;
        }
        Samples damaged = stripes.copy();
        IntStream.range(0, lost.length).filter(i -> lost[i]).forEach(i -> damaged.set(i, 0));

        Samples filled = Filler.fill(damaged, null, Holes.of(lost, null), Estimator.OBJECT_PURSUIT, Workers.SERIAL);

        assertThat(IntStream.range(0, lost.length)).allMatch(i -> Math.abs(filled.get(i) - stripes.get(i)) <= 3);
    }

    /** The DCT-II and Hadamard's matrix on 16x8, from their definitions. Equation 6 does not mind their scale. */
    private static List<double[]> dictionary() {
        List<double[]> functions = new ArrayList<>();
        for (int k = 0; k < 16 * 8; k++) {
            int u = k % 16;
            int v = k / 16;
            double[] cosine = new double[PIXELS];
            double[] walsh = new double[PIXELS];
            for (int i = 0; i < PIXELS; i++) {
                int x = i % WIDTH;
                int y = i / WIDTH;
                cosine[i] = Math.cos((x + 0.5) * u * Math.PI / 16) * Math.cos((y + 0.5) * v * Math.PI / 8);
                walsh[i] = (Integer.bitCount(x & u) + Integer.bitCount(y & v)) % 2 == 0 ? 1 : -1;
            }
            functions.add(cosine);
            functions.add(walsh);
        }
        return functions;
    }

    private static double dot(double[] a, double[] b, boolean[] known) {
        return IntStream.range(0, PIXELS)
                .mapToDouble(i -> known[i] ? a[i] * b[i] : 0)
                .sum();
    }
}
