package org.intarsia.segment;

import java.util.Arrays;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;
import org.intarsia.segment.morphology.GreyImage;

/** Gives each pixel to the region that has the most of the window around it, again and again. A tie changes nothing. */
final class MajorityFilter {
    /** Most contours are at rest well before this; a few creep or flicker for ever. */
    static final int MOST_PASSES = 12;

    private final int width;
    private final int height;
    private final int reach;
    private final int[] votes;

    /** The labels that have votes, and the place of each in that list. */
    private final int[] candidates;

    private final int[] places;
    private int candidateCount;
    private int[] labels;

    private MajorityFilter(Regions regions, int side) {
        this.width = regions.width();
        this.height = regions.height();
        this.reach = side / 2;
        this.votes = new int[regions.count()];
        this.places = new int[regions.count()];
        this.candidates = new int[side * (side + 1)];
        this.labels = regions.ids();
    }

    /** The window is a square of odd side. Regions may vanish, or fall into pieces. */
    static Regions apply(Regions regions, int side) {
        MajorityFilter filter = new MajorityFilter(regions, side);
        int[] stirred = new int[regions.ids().length];
        Arrays.fill(stirred, 1);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            GreyImage before = new GreyImage(regions.width(), regions.height(), filter.labels);
            filter.pass(stirred);
            if (Arrays.equals(before.levels(), filter.labels)) {
                break;
            }
            stirred = before.combine(before.with(filter.labels), (old, now) -> old == now ? 0 : 1)
                    .dilate(side)
                    .levels();
        }
        return Regions.of(regions.width(), regions.height(), filter.labels);
    }

    /** Slides the window along each run of pixels near which something has changed. */
    private void pass(int[] stirred) {
        int[] next = labels.clone();
        for (int y = 0; y < height; y++) {
            Interruption.check();
            for (int x = 0; x < width; x++) {
                if (stirred[y * width + x] == 0) {
                    continue;
                }
                count(x - reach, x + reach, y, 1);
                for (; x < width && stirred[y * width + x] != 0; x++) {
                    next[y * width + x] = winner(labels[y * width + x]);
                    count(x - reach, x - reach, y, -1);
                    count(x + reach + 1, x + reach + 1, y, 1);
                }
                count(x - reach, x + reach, y, -1);
            }
        }
        labels = next;
    }

    private void count(int firstColumn, int lastColumn, int y, int sign) {
        for (int x = Math.max(0, firstColumn); x <= Math.min(width - 1, lastColumn); x++) {
            for (int row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
                int label = labels[row * width + x];
                if (votes[label] == 0) {
                    places[label] = candidateCount;
                    candidates[candidateCount++] = label;
                }
                votes[label] += sign;
                if (votes[label] == 0) {
                    int last = candidates[--candidateCount];
                    candidates[places[label]] = last;
                    places[last] = places[label];
                }
            }
        }
    }

    private int winner(int own) {
        int winner = own;
        int most = 0;
        for (int place = 0; place < candidateCount; place++) {
            int label = candidates[place];
            if (votes[label] >= most) {
                winner = votes[label] > most ? label : own;
                most = votes[label];
            }
        }
        return winner;
    }
}
