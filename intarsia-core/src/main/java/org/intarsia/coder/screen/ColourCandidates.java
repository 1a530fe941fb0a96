package org.intarsia.coder.screen;

import org.intarsia.coder.photo.CausalWindow;

/** The colours that patterns, repeats and neighbours suggest for the current pixel, the most trusted source first. */
final class ColourCandidates {
    static final int SOURCES = 18;
    static final int TRUSTS = 32;
    static final int SHAPES = 32;

    private static final int LARGE_PATTERNS = 4;
    private static final int COMPARED_NEIGHBOURS = 12;

    private final ScreenCanvas canvas;
    private final int[] counts;
    private final int[] trusts = new int[SOURCES];
    private final int[] choices = new int[SOURCES];
    private final long[] colours = new long[SOURCES];
    private final int[] backers = new int[SOURCES];
    private int sources;
    private int count;
    private int shape;
    private long planeColour;

    ColourCandidates(ScreenCanvas canvas, int[] counts) {
        this.canvas = canvas;
        this.counts = counts;
    }

    void gather(PatternTable patterns, MatchModel repeats, int x) {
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
        add(canvas.neighbour(CausalWindow.WEST), shape);
        add(canvas.neighbour(CausalWindow.NORTH), shape);
        add(planeColour, shape);
        for (int pattern = 2; pattern <= LARGE_PATTERNS; pattern++) {
            addBack(patterns.earlier(pattern), patterns.streak(pattern));
        }
        addLatest(patterns, PatternTable.COUNT - 2);
        addLatest(patterns, PatternTable.COUNT - 1);
        add(canvas.neighbour(CausalWindow.NORTH_EAST), shape);
        add(canvas.neighbour(CausalWindow.NORTH_WEST), shape);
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
        return same(CausalWindow.WEST, CausalWindow.NORTH_WEST)
                | (same(CausalWindow.NORTH, CausalWindow.NORTH_WEST) << 1)
                | (same(CausalWindow.NORTH, CausalWindow.NORTH_EAST) << 2)
                | (same(CausalWindow.WEST, CausalWindow.FAR_WEST) << 3)
                | (same(CausalWindow.NORTH, CausalWindow.FAR_NORTH) << 4);
    }

    private long findPlaneColour() {
        long colour = 0;
        for (int c = 0; c < counts.length; c++) {
            int sample = ScreenCanvas.channelOf(canvas.neighbour(CausalWindow.WEST), c)
                    + ScreenCanvas.channelOf(canvas.neighbour(CausalWindow.NORTH), c)
                    - ScreenCanvas.channelOf(canvas.neighbour(CausalWindow.NORTH_WEST), c);
            colour |= (long) Math.max(0, Math.min(counts[c] - 1, sample)) << (ScreenCanvas.CHANNEL_BITS * c);
        }
        return colour;
    }

    private int same(int neighbour, int other) {
        return canvas.neighbour(neighbour) == canvas.neighbour(other) ? 1 : 0;
    }

    private void addLatest(PatternTable patterns, int pattern) {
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
