package org.intarsia.bench.fit.masks;

import java.util.Arrays;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** The ways in which data sets store labels as samples. */
final class Numbering {
    private Numbering() {}

    /** Keeps the numbers, or gives them class ids, instance ids in thousands, or colours. */
    static Planes random(Mask mask, Dice dice) {
        int[] values = new int[Arrays.stream(mask.labels()).max().orElseThrow() + 2];
        double scheme = dice.between(0, 1);
        int classes = (int) dice.scale(20, 255);
        int[] instances = new int[classes];
        for (int label = 0; label < values.length; label++) {
            int type = 1 + (int) dice.scale(1, classes - 1);
            int common = type % 8 * (classes / 8);
            if (scheme < 0.5) {
                values[label] = label == 1 ? 255 : dice.chance(0.5) ? type : dice.below(classes);
            } else if (scheme < 0.65) {
                values[label] = dice.chance(0.4) ? type : (common % 60 + 1) * 1000 + instances[common]++;
            } else if (scheme < 0.75) {
                values[label] = dice.below(1 << 24);
            } else if (scheme < 0.85) {
                values[label] = (common / 16 * 10) << 16 | (common * 37 % 256) << 8 | (label * 255 / values.length);
            } else {
                values[label] = label;
            }
        }
        values[0] = dice.chance(0.7) ? 0 : values[0];
        return store(mask, values, scheme >= 0.65 && scheme < 0.85);
    }

    /** The numbers as they are, from some base. */
    static Planes plain(Mask mask, Dice dice) {
        int[] values = new int[Arrays.stream(mask.labels()).max().orElseThrow() + 1];
        int base = dice.chance(0.5) ? 0 : dice.below(128);
        Arrays.setAll(values, label -> base + label);
        return store(mask, values, false);
    }

    private static Planes store(Mask mask, int[] values, boolean inColour) {
        int bits = inColour || Arrays.stream(values).max().orElseThrow() < 256 ? 8 : 16;
        Planes planes = new Planes(new Layout(mask.width(), mask.height(), inColour ? 3 : 1, bits));
        int most = planes.layout().maxValue();
        for (int channel = 0; channel < planes.channels(); channel++) {
            int shift = bits * (planes.channels() - 1 - channel);
            Arrays.setAll(planes.plane(channel), pixel -> values[mask.labels()[pixel]] >> shift & most);
        }
        return planes;
    }
}
