package org.intarsia.contour.context;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StraightSegmentTest {
    private static final int STEPS = 12;

    /** A word of two letters is a digital straight segment exactly when it is balanced. */
    @Test
    void acceptsExactlyTheBalancedWords() {
        int accepted = 0;
        for (int word = 0; word < 1 << STEPS; word++) {
            StraightSegment segment = new StraightSegment();
            segment.start(word & 1);
            int length = 1;
            while (length < STEPS && segment.extend(word >> length & 1)) {
                length++;
            }
            assertThat(length == STEPS).as("word %d", word).isEqualTo(isBalanced(word));
            accepted += length == STEPS ? 1 : 0;
        }
        // Mignosi's count of balanced words: 1 + the sum of (n - i + 1) * phi(i).
        assertThat(accepted).isEqualTo(224);
    }

    private static boolean isBalanced(int word) {
        for (int length = 1; length < STEPS; length++) {
            int least = length;
            int most = 0;
            for (int from = 0; from + length <= STEPS; from++) {
                int ones = Integer.bitCount(word >> from & ((1 << length) - 1));
                least = Math.min(least, ones);
                most = Math.max(most, ones);
            }
            if (most - least > 1) {
                return false;
            }
        }
        return true;
    }
}
