package org.intarsia.region;

import java.util.Arrays;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** A picture as runs of labels. A label is a whole pixel value, and labels are numbered as they first appear. */
public final class LabelRuns {
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    private final Samples picture;
    private final int channels;
    private final RunTable runs;
    private int[] values;
    private int count;

    /** An open-addressed table of labels, each plus one. */
    private int[] slots = new int[256];

    public LabelRuns(Samples picture) {
        Layout layout = picture.layout();
        int width = layout.width();
        this.picture = picture;
        this.channels = layout.channels();
        this.runs = new RunTable(width, layout.height());
        this.values = new int[slots.length * channels];
        for (int y = 0; y < layout.height(); y++) {
            Interruption.check();
            for (int x = 0; x < width; ) {
                int pixel = y * width + x;
                x += 1 + picture.matchLength(pixel + 1, pixel, width - x - 1);
                runs.add(labelOf(pixel), x);
            }
        }
    }

    public RunTable runs() {
        return runs;
    }

    /** The samples of each label in turn. */
    public int[] values() {
        return Arrays.copyOf(values, count * channels);
    }

    /** The pixel is put where the next label would go, and stays there if it is new. */
    private int labelOf(int pixel) {
        for (int channel = 0; channel < channels; channel++) {
            values[count * channels + channel] = picture.get(pixel * channels + channel);
        }
        int slot = slotOf(count);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        slots[slot] = ++count;
        if (2 * count == slots.length) {
            grow();
        }
        return count - 1;
    }

    private void grow() {
        slots = new int[2 * slots.length];
        values = Arrays.copyOf(values, slots.length / 2 * channels);
        for (int label = 0; label < count; label++) {
            slots[slotOf(label)] = label + 1;
        }
    }

    /** The slot that holds a label with the same value, or else a free one. */
    private int slotOf(int label) {
        int hash = 0;
        for (int channel = 0; channel < channels; channel++) {
            hash = (hash + values[label * channels + channel]) * HASH_MULTIPLIER;
        }
        int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
        while (slots[slot] != 0 && differ(slots[slot] - 1, label)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean differ(int label, int other) {
        int difference = 0;
        for (int channel = 0; channel < channels; channel++) {
            difference |= values[label * channels + channel] ^ values[other * channels + channel];
        }
        return difference != 0;
    }
}
