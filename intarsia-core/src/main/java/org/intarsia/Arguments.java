package org.intarsia;

import java.math.BigDecimal;

/** Checks of what a caller passes in. */
final class Arguments {
    private Arguments() {}

    static void require(boolean holds, String reason) {
        if (!holds) {
            throw new IllegalArgumentException(reason);
        }
    }

    static void inRange(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            String range = most >= Integer.MAX_VALUE && !(value > most)
                    ? "at least " + plain(least)
                    : "from " + plain(least) + " to " + plain(most);
            throw new IllegalArgumentException(name + " must be " + range + ", not " + plain(value));
        }
    }

    static void oddInRange(String name, int value, int least, int most) {
        inRange(name, value, least, most);
        require(value % 2 == 1, name + " must be odd, not " + value);
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
