package org.intarsia.coder.floats.alphabet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FloatFormatTest {
    @Test
    void everyHalfHasTheValueThatTheStandardGivesIt() {
        FloatFormat half = new FloatFormat(16, 0);
        for (int pattern = 0; pattern < 1 << 16; pattern++) {
            int exponent = pattern >> 10 & 31;
            double size = exponent == 0
                    ? Math.scalb(pattern & 1023, -24)
                    : Math.scalb(1024 + (pattern & 1023), exponent - 25);
            double value = pattern >> 15 == 0 ? size : -size;
            long key = half.key(pattern);
            boolean right = half.isFinite(pattern) == (exponent < 31)
                    && half.pattern(key) == pattern
                    && (exponent == 31 || (Double.compare(half.value(key), value) == 0 && half.nearest(value) == key));
            assertThat(right).as("pattern %x", pattern).isTrue();
        }
    }

    @Test
    void roundingToSinglesIsJavas() {
        FloatFormat single = new FloatFormat(32, 0);
        FloatFormat widened = new FloatFormat(64, 29);
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            float below = Math.scalb(random.nextFloat() - 0.5f, random.nextInt(280) - 155);
            double value = below + Math.ulp(below) * (trial % 2 == 0 ? 0.5 : random.nextDouble());
            assertThat((int) single.pattern(single.nearest(value))).isEqualTo(Float.floatToRawIntBits((float) value));
            if (Math.abs(value) > Float.MIN_NORMAL) {
                assertThat(widened.value(widened.nearest(value))).isEqualTo((float) value);
            }
        }
    }

    @Test
    void whatIsTooLargeRoundsToTheLargestNumber() {
        FloatFormat half = new FloatFormat(16, 0);
        FloatFormat wide = new FloatFormat(64, 0);
        assertThat(half.value(half.nearest(1e9))).isEqualTo(65504);
        assertThat(wide.value(wide.nearest(Double.NEGATIVE_INFINITY))).isEqualTo(-Double.MAX_VALUE);
        assertThat(wide.value(wide.nearest(Double.MIN_VALUE))).isEqualTo(Double.MIN_VALUE);
    }
}
