package org.intarsia.coder.quick;

import java.util.Arrays;

/** One row as runs of equal pixels. */
public final class RunRow {
    private static final int FIELDS = 3;

    private int[] fields = new int[64 * FIELDS];
    private int count;

    public void clear() {
        count = 0;
    }

    /** The drift is how far the end lies from that of the run it continues in the row above. */
    public void add(int value, int end, int drift) {
        int at = count++ * FIELDS;
        if (at == fields.length) {
            fields = Arrays.copyOf(fields, 2 * at);
        }
        fields[at] = value;
        fields[at + 1] = end;
        fields[at + 2] = drift;
    }

    int count() {
        return count;
    }

    int value(int run) {
        return fields[run * FIELDS];
    }

    int start(int run) {
        return run == 0 ? 0 : end(run - 1);
    }

    int end(int run) {
        return fields[run * FIELDS + 1];
    }

    int drift(int run) {
        return fields[run * FIELDS + 2];
    }
}
