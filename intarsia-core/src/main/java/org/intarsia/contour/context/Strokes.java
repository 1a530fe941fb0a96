package org.intarsia.contour.context;

import java.util.Arrays;

/** The strokes drawn so far, in order: where each began, and the headings of all their steps in one list. */
final class Strokes {
    /** Where a stroke came from. */
    static final int FRAME = 0;

    static final int BRANCH = 1;
    static final int ISLAND = 2;
    static final int KINDS = 3;

    private static final int X = 0;
    private static final int Y = 1;
    private static final int KIND = 2;
    private static final int FIRST_STEP = 3;
    private static final int FIELDS = 4;

    private int[] fields = new int[64 * FIELDS];
    private int count;
    private byte[] headings = new byte[4096];
    private int steps;

    void begin(int x, int y, int kind) {
        int at = count++ * FIELDS;
        if (at == fields.length) {
            fields = Arrays.copyOf(fields, 2 * at);
        }
        fields[at + X] = x;
        fields[at + Y] = y;
        fields[at + KIND] = kind;
        fields[at + FIRST_STEP] = steps;
    }

    void step(int heading) {
        if (steps == headings.length) {
            headings = Arrays.copyOf(headings, 2 * steps);
        }
        headings[steps++] = (byte) heading;
    }

    int count() {
        return count;
    }

    int x(int stroke) {
        return fields[stroke * FIELDS + X];
    }

    int y(int stroke) {
        return fields[stroke * FIELDS + Y];
    }

    int kind(int stroke) {
        return fields[stroke * FIELDS + KIND];
    }

    int firstStep(int stroke) {
        return stroke < count ? fields[stroke * FIELDS + FIRST_STEP] : steps;
    }

    int heading(int step) {
        return headings[step];
    }

    /** The heading of a step, counted back from the latest, which is 0. */
    int recent(int stepsBack) {
        return headings[steps - 1 - stepsBack];
    }
}
