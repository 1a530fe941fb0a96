package org.intarsia.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.intarsia.contour.chain.ChainCode;
import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.stroke.StrokeCode;
import org.intarsia.entropy.BitPricer;
import org.junit.jupiter.api.Test;

/** The stroke and chain codes against lengths worked out by hand. */
class PublishedCodesTest {
    private static final int SIDE = 16;

    @Test
    void anEmptyPictureCostsTheStrokeCodeOnlyItsLocationDecisions() {
        // Laplace's estimator prices n noes at log2(n + 1): 15 x 15 bare pixels, and 2 x 15 with one edge on the frame.
        assertThat(strokeBits(new int[SIDE * SIDE])).isCloseTo(log2(226) + log2(31), within(0.05));
    }

    @Test
    void aStraightCutIsOneStrokeThatEndsOnTheFrameForFree() {
        // One yes among the 30 + 15 pixels with one edge, 14 x 15 bare pixels, then 15 straight moves in two contexts.
        double locations = log2(46 * 45) + log2(211);
        assertThat(strokeBits(halves())).isCloseTo(locations + log2(2) + log2(15), within(0.05));
    }

    @Test
    void theChainCodeAddressesOnlyTheFirstOfConnectedContours() {
        // The stem of a T starts from a triple point, so it costs less than the same cut on its own.
        int[] lowerCut = new int[SIDE * SIDE];
        Arrays.setAll(lowerCut, i -> i / SIDE < SIDE / 2 ? 0 : 1);
        int[] tee = lowerCut.clone();
        Arrays.setAll(tee, i -> lowerCut[i] * (1 + halves()[i]));
        assertThat(chainBits(tee) - chainBits(lowerCut)).isLessThan(chainBits(halves()));
    }

    private static int[] halves() {
        int[] values = new int[SIDE * SIDE];
        Arrays.setAll(values, i -> i % SIDE < SIDE / 2 ? 0 : 1);
        return values;
    }

    private static double strokeBits(int[] values) {
        BitPricer pricer = new BitPricer();
        new StrokeCode(pricer, Cracks.of(SIDE, SIDE, values), new Cracks(SIDE, SIDE)).code();
        return pricer.bits();
    }

    private static double chainBits(int[] values) {
        BitPricer pricer = new BitPricer();
        new ChainCode(pricer, Cracks.of(SIDE, SIDE, values), new Cracks(SIDE, SIDE)).code();
        return pricer.bits();
    }

    private static double log2(int value) {
        return Math.log(value) / Math.log(2);
    }
}
