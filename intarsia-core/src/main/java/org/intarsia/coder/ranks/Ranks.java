package org.intarsia.coder.ranks;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the pixel models code: the channels that vary, in coding order. The arrays are shared, not copied.
 *
 * @param counts for each plane, the number of ranks that it may hold
 */
public record Ranks(int width, int height, int[][] planes, int[] counts) {
    /** The most ranks in a plane. */
    public static final int MOST = 1 << 30;

    /** Stands in a plane, before decoding too, for a sample that is coded elsewhere. */
    public static final int ABSENT = -1;

    /** Alpha tells most about the rest, and green most about red and blue. */
    private static final int[][] ORDERS = {{0}, {1, 0}, {1, 0, 2}, {3, 1, 0, 2}};

    /** Takes planes in the picture's order, and leaves out those with a single rank. */
    public static Ranks inCodingOrder(int width, int height, int[][] planes, int[] counts) {
        int[] order = codingOrder(counts);
        return new Ranks(
                width,
                height,
                IntStream.of(order).mapToObj(channel -> planes[channel]).toArray(int[][]::new),
                IntStream.of(order).map(channel -> counts[channel]).toArray());
    }

    /** The channels that have more than one rank, in the order in which they are coded. */
    public static int[] codingOrder(int[] counts) {
        return Arrays.stream(ORDERS[counts.length - 1])
                .filter(channel -> counts[channel] > 1)
                .toArray();
    }

    public int channels() {
        return planes.length;
    }

    /** A copy of some rows. */
    public Ranks rows(int from, int to) {
        int[][] part = new int[channels()][];
        Arrays.setAll(part, c -> Arrays.copyOfRange(planes[c], from * width, to * width));
        return new Ranks(width, to - from, part, counts);
    }
}
