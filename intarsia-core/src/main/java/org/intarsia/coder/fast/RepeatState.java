package org.intarsia.coder.fast;

import java.util.Arrays;
import org.intarsia.picture.Layout;

/**
 * The steps of {@link FastMode#REPEATS}, and what its writer and its reader both remember. A step is one pixel, or a
 * copy of earlier ones in raster order, as in Lempel and Ziv's codes; the cache of colours is after lossless WebP.
 */
public final class RepeatState {
    public static final int LITERAL = 0;
    public static final int CACHED = 1;

    // The copies, by where their distance comes from.
    public static final int ABOVE = 2;
    public static final int LEFT = 3;
    public static final int AS_IN_COLUMN = 4;
    public static final int AS_LAST = 5;
    public static final int NEW_DISTANCE = 6;
    public static final int STEPS = 7;

    /** Both a copy's length and the rows that it reaches back stay below this. */
    public static final int LIMIT = 1 << 16;

    public static final int CACHE_SIZE = 1 << 9;

    private static final int ACTIVITIES = 10;

    // The first context of each kind.
    private static final int LENGTHS = STEPS * 8;
    public static final int ROWS_BACK = LENGTHS + 2 * STEPS;
    public static final int COLUMNS_BACK = ROWS_BACK + 1;
    public static final int CACHE_PLACE = COLUMNS_BACK + 2;
    private static final int ERRORS = CACHE_PLACE + 1;
    public static final int CONTEXTS = ERRORS + 4 * ACTIVITIES;

    public final int[] cache = new int[CACHE_SIZE];

    private final byte[] bytes;
    private final int width;
    private final int channels;

    /** For each column, the distance of the last far copy that covered it. */
    private final int[] columnDistances;

    private int lastDistance = 1;
    private int lastStep = LITERAL;

    /** The pixel at which the next step begins, and its column. */
    public int pixel;

    private int column;

    /** The bytes are the tile's samples, of which only those before the current pixel are read. */
    public RepeatState(Layout layout, byte[] bytes) {
        this.bytes = bytes;
        width = layout.width();
        channels = layout.channels();
        columnDistances = new int[width];
        Arrays.fill(columnDistances, 1);
    }

    public static int cachePlace(int colour) {
        return (colour * 0x9E3779B1) >>> (Integer.numberOfLeadingZeros(CACHE_SIZE) + 1);
    }

    /** A pixel's samples as one number, the first highest. */
    public int colour(int at) {
        int colour = 0;
        for (int i = at * channels; i < (at + 1) * channels; i++) {
            colour = colour << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return colour;
    }

    public int stepContext() {
        if (pixel <= width) {
            return 8 * lastStep;
        }
        int north = colour(pixel - width);
        int flags = (colour(pixel - 1) == north ? 1 : 0) | (colour(pixel - width - 1) == north ? 2 : 0);
        return 8 * lastStep + flags + (columnDistances[column] == lastDistance ? 4 : 0);
    }

    public int lengthContext(int step) {
        return LENGTHS + 2 * step + (lastStep <= CACHED ? 1 : 0);
    }

    /** The distance of a copy that does not spell it out. */
    public int distance(int step) {
        return switch (step) {
            case ABOVE -> width;
            case LEFT -> 1;
            case AS_IN_COLUMN -> columnDistances[column];
            default -> lastDistance;
        };
    }

    /** The prediction of one sample of the current pixel, before the error of the channel before is added to it. */
    public int predict(int channel) {
        int at = pixel * channels + channel;
        int west = pixel > 0 ? bytes[at - channels] & 0xFF : 0;
        if (pixel <= width) {
            return west;
        }
        int north = at - width * channels;
        return Residuals.median(west, bytes[north] & 0xFF, bytes[north - channels] & 0xFF);
    }

    /** Whether a channel's error is expected to be that of the one before: green's and blue's are. */
    public boolean followsLast(int channel) {
        return channels > 2 && (channel == 1 || channel == 2);
    }

    /** The first channel's context is how much W and N differ, and a later one's is the number before. */
    public int errorContext(int channel, int lastNumber) {
        int size = lastNumber;
        if (!followsLast(channel)) {
            int at = pixel * channels + channel;
            size = pixel < width ? 0 : Math.abs((bytes[at - channels] & 0xFF) - (bytes[at - width * channels] & 0xFF));
        }
        return ERRORS
                + channel * ACTIVITIES
                + Math.min(ACTIVITIES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(size));
    }

    /** Steps over a pixel that is in place. */
    public void passPixel(int step) {
        int colour = colour(pixel);
        cache[cachePlace(colour)] = colour;
        lastStep = step;
        pixel++;
        column = column + 1 == width ? 0 : column + 1;
    }

    public void passCopy(int step, int distance, int length) {
        if (step >= AS_IN_COLUMN) {
            lastDistance = distance;
            Arrays.fill(columnDistances, column, Math.min(width, column + length), distance);
        }
        lastStep = step;
        pixel += length;
        column = column + length < width ? column + length : (column + length) % width;
    }
}
