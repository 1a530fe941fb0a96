package org.intarsia.imageio.webp.lossy;

import java.util.Arrays;

/** Intra prediction (section 12), written into the plane. */
final class Prediction {
    private static final int SIDE = 4;
    private static final int CORNER = 5;
    private static final int ABOVE = CORNER + 1;

    /**
     * The samples round a subblock: up its left side, through the corner, and eight along the top. Both ends are
     * repeated, so that every sample can be smoothed.
     */
    private final int[] edge = new int[ABOVE + 2 * SIDE + 1];

    static void macroblock(Plane plane, int column, int row, int mode) {
        int at = plane.macroblock(column, row);
        int top = at - plane.stride;
        int mean = mode == Modes.DC ? mean(plane, at, plane.side, row > 0, column > 0) : 0;
        for (int y = 0; y < plane.side; y++, at += plane.stride) {
            switch (mode) {
                case Modes.DC -> Arrays.fill(plane.samples, at, at + plane.side, (byte) mean);
                case Modes.VERTICAL -> System.arraycopy(plane.samples, top, plane.samples, at, plane.side);
                case Modes.HORIZONTAL -> Arrays.fill(plane.samples, at, at + plane.side, plane.samples[at - 1]);
                default -> {
                    int rise = plane.get(at - 1) - plane.get(top - 1);
                    for (int x = 0; x < plane.side; x++) {
                        plane.put(at + x, plane.get(top + x) + rise);
                    }
                }
            }
        }
    }

    /** Predicts the subblock at {@code at}. The four samples that continue the row above it are at {@code beyond}. */
    void subblock(Plane plane, int at, int beyond, int mode) {
        for (int i = 0; i < SIDE; i++) {
            edge[CORNER - 1 - i] = plane.get(at + i * plane.stride - 1);
            edge[ABOVE + i] = plane.get(at - plane.stride + i);
            edge[ABOVE + SIDE + i] = plane.get(beyond + i);
        }
        edge[CORNER] = plane.get(at - plane.stride - 1);
        edge[0] = edge[1];
        edge[edge.length - 1] = edge[edge.length - 2];
        int mean = mode == Modes.DC ? mean(plane, at, SIDE, true, true) : 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                plane.put(at + y * plane.stride + x, mode == Modes.DC ? mean : predict(mode, x, y));
            }
        }
    }

    private int predict(int mode, int x, int y) {
        return switch (mode) {
            case Modes.TRUE_MOTION -> edge[ABOVE + x] + edge[CORNER - 1 - y] - edge[CORNER];
            case Modes.VERTICAL -> smoothed(ABOVE + x);
            case Modes.HORIZONTAL -> smoothed(CORNER - 1 - y);
            case Modes.LEFT_DOWN -> smoothed(ABOVE + 1 + x + y);
            case Modes.RIGHT_DOWN -> smoothed(CORNER + x - y);
            case Modes.VERTICAL_RIGHT -> x == 0 && y > 1 ? smoothed(ABOVE - y) : atHalves(2 * (CORNER + x) + 1 - y);
            // The last two samples of the right column leave the pattern.
            case Modes.VERTICAL_LEFT -> x == 3 && y > 1 ? smoothed(ABOVE + x + y) : atHalves(2 * (ABOVE + x) + 1 + y);
            case Modes.HORIZONTAL_DOWN ->
                y == 0 && x > 1 ? smoothed(CORNER - 1 + x) : atHalves(2 * (CORNER - y) - 1 + x);
            default -> x + 2 * y > CORNER ? edge[0] : atHalves(2 * (CORNER - 1 - y) - 1 - x);
        };
    }

    /** The edge at a position counted in half samples. */
    private int atHalves(int position) {
        int i = position / 2;
        return position % 2 == 0 ? smoothed(i) : (edge[i] + edge[i + 1] + 1) >> 1;
    }

    private int smoothed(int i) {
        return (edge[i - 1] + 2 * edge[i] + edge[i + 1] + 2) >> 2;
    }

    private static int mean(Plane plane, int at, int side, boolean above, boolean left) {
        int sum = 0;
        for (int i = 0; i < side; i++) {
            sum += (above ? plane.get(at - plane.stride + i) : 0) + (left ? plane.get(at + i * plane.stride - 1) : 0);
        }
        int count = (above ? side : 0) + (left ? side : 0);
        return count == 0 ? 128 : (sum + count / 2) / count;
    }
}
