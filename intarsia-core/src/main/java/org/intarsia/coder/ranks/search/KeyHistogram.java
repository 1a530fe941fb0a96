package org.intarsia.coder.ranks.search;

import java.util.Arrays;
import org.intarsia.coder.ranks.Keys;
import org.intarsia.picture.Layout;

/** The keys that occur in a plane, ascending, and how often each does. */
record KeyHistogram(int[] keys, int[] counts) {
    static KeyHistogram of(int[] plane, Layout layout) {
        return layout.bits() == Integer.SIZE ? bySorting(plane, layout) : byCounting(plane, layout);
    }

    int size() {
        return keys.length;
    }

    /** For each key, the key that stands for it. As few keys as the tolerance allows do; the commonest is one. */
    int[] substitutes(Tolerance tolerance, Layout layout) {
        int[] substitutes = keys.clone();
        double[] values = new double[size()];
        int commonest = -1;
        for (int i = 0; i < size(); i++) {
            values[i] = Keys.valueOf(Keys.flip(keys[i], layout), layout);
            if (!tolerance.pins(values[i]) && (commonest < 0 || counts[i] > counts[commonest])) {
                commonest = i;
            }
        }
        for (int direction = -1; commonest >= 0 && direction <= 1; direction += 2) {
            int standing = commonest;
            for (int i = commonest + direction; i >= 0 && i < size(); i += direction) {
                if (tolerance.pins(values[i])) {
                    continue;
                }
                if (!tolerance.allows(values[i], values[standing])) {
                    standing = furthestAllowed(values, i, direction, tolerance);
                }
                substitutes[i] = keys[standing];
            }
        }
        return substitutes;
    }

    /** The histogram of the plane once its keys are replaced. */
    KeyHistogram merged(int[] substitutes) {
        int[] kept = Arrays.stream(substitutes).sorted().distinct().toArray();
        int[] sums = new int[kept.length];
        for (int i = 0; i < size(); i++) {
            sums[Arrays.binarySearch(kept, substitutes[i])] += counts[i];
        }
        return new KeyHistogram(kept, sums);
    }

    private static int furthestAllowed(double[] values, int from, int direction, Tolerance tolerance) {
        int furthest = from;
        for (int i = from + direction; i >= 0 && i < values.length; i += direction) {
            if (tolerance.allows(values[from], values[i])) {
                furthest = i;
            } else if (!tolerance.pins(values[i])) {
                break;
            }
        }
        return furthest;
    }

    private static KeyHistogram byCounting(int[] plane, Layout layout) {
        int[] counts = new int[layout.maxValue() + 1];
        for (int sample : plane) {
            counts[sample]++;
        }
        int[] keys = new int[counts.length];
        int size = 0;
        for (int key = 0; key < counts.length; key++) {
            if (counts[key] > 0) {
                keys[size] = key;
                counts[size++] = counts[key];
            }
        }
        return new KeyHistogram(Arrays.copyOf(keys, size), Arrays.copyOf(counts, size));
    }

    private static KeyHistogram bySorting(int[] plane, Layout layout) {
        int[] keys = new int[plane.length];
        Arrays.setAll(keys, i -> Keys.flip(plane[i], layout));
        Arrays.sort(keys);
        int[] counts = new int[keys.length];
        int size = 0;
        for (int key : keys) {
            if (size == 0 || key != keys[size - 1]) {
                keys[size++] = key;
            }
            counts[size - 1]++;
        }
        return new KeyHistogram(Arrays.copyOf(keys, size), Arrays.copyOf(counts, size));
    }
}
