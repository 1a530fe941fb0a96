package org.intarsia.bench.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.search.SolverFamily;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.junit.jupiter.api.Test;

class InterpolationExperimentsTest {
    @Test
    void threeQuartersOfAFlatPictureAreZeroResiduals() {
        Planes flat = new Planes(new Layout(16, 12, 3, 8));
        RbfResiduals residuals = RbfResiduals.of(flat, RadialKernel.LINEAR, SolverFamily.LU);
        assertThat(residuals.zeros()).isEqualTo(16 * 12 * 3 * 3 / 4);
        assertThat(residuals.bits()).isZero();
    }

    @Test
    void aBowlDefeatsThePlaneAndTheOriginalRimButNotTheBetterRims() {
        Planes bowl = new Planes(new Layout(15, 15, 1, 8));
        Arrays.setAll(bowl.plane(0), i -> (i % 15 - 7) * (i % 15 - 7) + (i / 15 - 7) * (i / 15 - 7));
        double[] gains = OktemTable.gains(bowl);
        assertThat(gains[0]).isCloseTo(0, within(1e-6));
        assertThat(gains[1]).isGreaterThan(60);
        assertThat(gains[2]).isNegative();
        assertThat(gains[3]).isGreaterThan(gains[2]);
        assertThat(gains[4]).isGreaterThan(gains[3]).isPositive();
    }
}
