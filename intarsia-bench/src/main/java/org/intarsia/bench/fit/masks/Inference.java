package org.intarsia.bench.fit.masks;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a segmentation network redraws a mask: it scores each label on a coarse lattice, the scores are enlarged
 * bilinearly, and each pixel takes the best.
 *
 * @param stride the pixels between the lattice's knots
 * @param reach how far from a knot the pixels lie that it looks at
 * @param noise how far a score strays; a label that fills the view scores 1
 */
record Inference(double stride, double reach, double noise) {
    /** A knot looks at so many pixels along each axis. */
    private static final int LOOKS = 7;

    static Inference random(Dice dice) {
        double stride = dice.chance(0.5) ? 2 << dice.below(3) : dice.scale(1.5, 8);
        return new Inference(stride, Math.max(2, stride * dice.between(0.6, 1.4)), dice.scale(0.02, 0.15));
    }

    Mask redraw(Mask mask, Dice dice) {
        int columns = (int) (mask.width() / stride) + 2;
        int knots = columns * ((int) (mask.height() / stride) + 2);
        Map<Integer, double[]> scores = new TreeMap<>();
        for (int knot = 0; knot < knots; knot++) {
            for (int look = 0; look < LOOKS * LOOKS; look++) {
                int label = mask.at(
                        place(knot % columns, look % LOOKS, mask.width()),
                        place(knot / columns, look / LOOKS, mask.height()));
                scores.computeIfAbsent(label, absent -> new double[knots])[knot] += 1.0 / (LOOKS * LOOKS);
            }
        }
        Mask redrawn = mask.copy();
        double[] best = new double[mask.labels().length];
        scores.forEach((label, score) -> {
            Arrays.setAll(score, knot -> score[knot] > 0 ? score[knot] + dice.gaussian(noise) : 0);
            for (int y = 0, at = 0; y < mask.height(); y++) {
                for (int x = 0; x < mask.width(); x++, at++) {
                    double here = Retouch.interpolate(score, columns, x / stride, y / stride);
                    if (here > best[at]) {
                        best[at] = here;
                        redrawn.labels()[at] = label;
                    }
                }
            }
        });
        return redrawn;
    }

    private int place(int knot, int look, int size) {
        long place = Math.round(knot * stride + reach * (2.0 * look / (LOOKS - 1) - 1));
        return (int) Math.max(0, Math.min(size - 1, place));
    }
}
