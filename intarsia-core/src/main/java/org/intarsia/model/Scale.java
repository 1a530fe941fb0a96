package org.intarsia.model;

/** Sorts numbers into a few levels. It is a record because the JIT then treats a constant's fields as constants. */
public record Scale(int least, int most, int levels, byte[] table) {
    /** A new level begins at each of these rising thresholds. */
    public static Scale from(int... thresholds) {
        int least = thresholds[0] - 1;
        int most = thresholds[thresholds.length - 1];
        byte[] table = new byte[most - least + 1];
        int level = 0;
        for (int value = least; value <= most; value++) {
            level += value == thresholds[level] ? 1 : 0;
            table[value - least] = (byte) level;
        }
        return new Scale(least, most, thresholds.length + 1, table);
    }

    /** One level for each number between the bounds, which are included. */
    public static Scale between(int least, int most) {
        int[] thresholds = new int[most - least];
        for (int i = 0; i < thresholds.length; i++) {
            thresholds[i] = least + 1 + i;
        }
        return from(thresholds);
    }

    /** Like {@link #from}, with the same levels mirrored below zero. */
    public static Scale signed(int... thresholds) {
        int[] both = new int[2 * thresholds.length];
        for (int i = 0; i < thresholds.length; i++) {
            both[thresholds.length + i] = thresholds[i];
            both[thresholds.length - 1 - i] = 1 - thresholds[i];
        }
        return from(both);
    }

    /** The number of binary digits of a non-negative number. */
    public static int octave(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }

    /** A logarithm of a positive number that rises by two with each doubling. */
    public static int halfOctave(int value) {
        int octave = octave(value);
        return 2 * octave + (int) ((long) value << 2 >> octave & 1);
    }

    public int level(int value) {
        return table[Math.min(most, Math.max(least, value)) - least];
    }
}
