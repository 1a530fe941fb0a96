package org.intarsia.exact.screen;

import org.intarsia.exact.predict.Window;

/** The colours that patterns, repeats and neighbours suggest for the current pixel, the most trusted source first. */
final class Suggestions {
    static final int SOURCES = 18;
    static final int TRUSTS = 32;
    static final int SHAPES = 32;

    private static final int LARGE_PATTERNS = 4;
    private static final int COMPARED_NEIGHBOURS = 12;

    private final Canvas canvas;
    private final int[] counts;
    private final int[] trusts = new int[SOURCES];
    private final int[] choices = new int[SOURCES];
    private final long[] colours = new long[SOURCES];
    private final int[] backers = new int[SOURCES];
    private int sources;
    private int count;
    private int shape;
    private long planeColour;

    Suggestions(Canvas canvas, int[] counts) {
        this.canvas = canvas;
        this.counts = counts;
    }

    void gather(Patterns patterns, Repeats repeats, int x) {
        sources = 0;
        count = 0;
        addLatest(patterns, 0);
        addLatest(patterns, 1);
        addRepeat(repeats.distance(), repeats.runClass());
        for (int pattern = 2; pattern <= LARGE_PATTERNS; pattern++) {
            addLatest(patterns, pattern);
        }
        addRepeat(repeats.above(x), repeats.above(x) == repeats.distance() ? 1 : 0);
        shape = findShape();
        planeColour = findPlaneColour();
        add(canvas.neighbour(Window.WEST), shape);
        add(canvas.neighbour(Window.NORTH), shape);
        add(planeColour, shape);
        for (int pattern = 2; pattern <= LARGE_PATTERNS; pattern++) {
            addBack(patterns.earlier(pattern), patterns.streak(pattern));
        }
        addLatest(patterns, Patterns.COUNT - 2);
        addLatest(patterns, Patterns.COUNT - 1);
        add(canvas.neighbour(Window.NORTH_EAST), shape);
        add(canvas.neighbour(Window.NORTH_WEST), shape);
        addBack(patterns.earlier(1), patterns.streak(1));
    }

    /** The number of different colours. */
    int count() {
        return count;
    }

    long colour(int choice) {
        return colours[choice];
    }

    /** One bit for each source that suggests this choice. */
    int backers(int choice) {
        return backers[choice];
    }

    /** Which choice a source suggests, or -1. */
    int choiceOf(int source) {
        return choices[source];
    }

    /** What the source knows of its own reliability. */
    int trust(int source) {
        return trusts[source];
    }

    /** Which of the nearest neighbours are equal, in five bits. */
    int shape() {
        return shape;
    }

    /** West plus north less north-west, in each channel. */
    long planeColour() {
        return planeColour;
    }

    private int findShape() {
        return same(Window.WEST, Window.NORTH_WEST)
                | (same(Window.NORTH, Window.NORTH_WEST) << 1)
                | (same(Window.NORTH, Window.NORTH_EAST) << 2)
                | (same(Window.WEST, Window.FAR_WEST) << 3)
                | (same(Window.NORTH, Window.FAR_NORTH) << 4);
    }

    private long findPlaneColour() {
        long colour = 0;
        for (int c = 0; c < counts.length; c++) {
            int sample = Canvas.channelOf(canvas.neighbour(Window.WEST), c)
                    + Canvas.channelOf(canvas.neighbour(Window.NORTH), c)
                    - Canvas.channelOf(canvas.neighbour(Window.NORTH_WEST), c);
            colour |= (long) Math.max(0, Math.min(counts[c] - 1, sample)) << (Canvas.CHANNEL_BITS * c);
        }
        return colour;
    }

    private int same(int neighbour, int other) {
        return canvas.neighbour(neighbour) == canvas.neighbour(other) ? 1 : 0;
    }

    private void addLatest(Patterns patterns, int pattern) {
        addBack(patterns.latest(pattern), 2 * patterns.streak(pattern) + (patterns.earlier(pattern) > 0 ? 1 : 0));
    }

    private void addRepeat(int distance, int standing) {
        int mismatches = canvas.mismatches(distance, COMPARED_NEIGHBOURS);
        addBack(distance, 4 * standing + Math.min(3, (mismatches + 2) / 3));
    }

    private void addBack(int distance, int trust) {
        if (distance > 0) {
            add(canvas.back(distance), trust);
        } else {
            trusts[sources] = 0;
            choices[sources++] = -1;
        }
    }

    private void add(long colour, int trust) {
        int choice = 0;
        while (choice < count && colours[choice] != colour) {
            choice++;
        }
        if (choice == count) {
            colours[count] = colour;
            backers[count++] = 0;
        }
        backers[choice] |= 1 << sources;
        trusts[sources] = trust;
        choices[sources++] = choice;
    }
}
