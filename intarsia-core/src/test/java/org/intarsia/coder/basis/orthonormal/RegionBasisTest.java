package org.intarsia.coder.basis.orthonormal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegionBasisTest {
    private static final int SIDE = 44;

    @ParameterizedTest
    @EnumSource
    void twoHundredFunctionsAreOrthonormalOnARaggedRegion(BasisKind kind) {
        RegionBasis basis = new RegionBasis(kind, ragged(), 256);
        assertThat(basis.has(199)).isTrue();
        assertThat(worstProduct(basis, 200)).isLessThan(1e-9);
    }

    @Property(tries = 200, seed = "10")
    void anyFewPixelsGetAWholeBasis(@ForAll BasisKind kind, @ForAll long seed) {
        Random random = new Random(seed);
        double density = random.nextDouble();
        PixelSet shape = PixelSet.of(
                IntStream.range(0, 64)
                        .filter(i -> i == 27 || random.nextDouble() < density)
                        .toArray(),
                8);
        RegionBasis basis = new RegionBasis(kind, shape, 256);
        assertThat(basis.has(shape.area() - 1)).isTrue();
        assertThat(basis.has(shape.area())).isFalse();
        assertThat(worstProduct(basis, shape.area())).isLessThan(1e-9);
    }

    @Test
    void theRecurrenceFindsThePolynomialsOfGramSchmidt() {
        RegionBasis slow = new RegionBasis(BasisKind.GRAM_SCHMIDT, ragged(), 45);
        RegionBasis fast = new RegionBasis(BasisKind.HOUSEHOLDER, ragged(), 45);
        assertThat(slow.has(44) && fast.has(44)).isTrue();
        for (int index = 0; index < 45; index++) {
            assertThat(fast.get(index)).containsExactly(slow.get(index), within(1e-9));
        }
    }

    @Test
    void onARectangleCosinesAreTheDctAndPolynomialsAreSeparable() {
        PixelSet rectangle = PixelSet.of(IntStream.range(0, 48).toArray(), 8);
        RegionBasis cosines = new RegionBasis(BasisKind.COSINE, rectangle, 48);
        RegionBasis separable = new RegionBasis(BasisKind.SEPARABLE, rectangle, 48);
        RegionBasis general = new RegionBasis(BasisKind.HOUSEHOLDER, rectangle, 48);
        assertThat(cosines.has(47) && separable.has(47) && general.has(47)).isTrue();
        double[] twoAcrossOneDown = new double[48];
        Arrays.setAll(
                twoAcrossOneDown,
                i -> Math.cos(Math.PI * 2 * (i % 8 + 0.5) / 8)
                        * Math.cos(Math.PI * (Math.floorDiv(i, 8) + 0.5) / 6)
                        / Math.sqrt(12));
        assertThat(cosines.get(7)).containsExactly(twoAcrossOneDown, within(1e-12));
        for (int index = 0; index < 48; index++) {
            assertThat(separable.get(index)).containsExactly(general.get(index), within(1e-9));
        }
    }

    /** A star with a hole and a frayed rim, far from the origin. */
    private static PixelSet ragged() {
        Random random = new Random(1);
        return PixelSet.of(
                IntStream.range(0, SIDE * SIDE)
                        .filter(i -> {
                            int x = i % SIDE - SIDE / 2;
                            int y = i / SIDE - SIDE / 2;
                            double rim = 14 + 5 * Math.sin(5 * Math.atan2(y, x)) + 3 * random.nextDouble();
                            return Math.hypot(x, y) < rim && Math.hypot(x - 3, y) > 4;
                        })
                        .map(i -> (i / SIDE + 2000) * 3000 + i % SIDE + 2500)
                        .toArray(),
                3000);
    }

    private static double worstProduct(RegionBasis basis, int count) {
        double worst = 0;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b <= a; b++) {
                double product = a == b ? -1 : 0;
                for (int i = 0; i < basis.get(a).length; i++) {
                    product += basis.get(a)[i] * basis.get(b)[i];
                }
                worst = Math.max(worst, Math.abs(product));
            }
        }
        return worst;
    }
}
