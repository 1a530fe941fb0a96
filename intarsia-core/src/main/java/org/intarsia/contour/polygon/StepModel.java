package org.intarsia.contour.polygon;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** Codes a step as its radius, its octant counted from that of the step before, and its place in the octant. */
final class StepModel {
    private static final int LENGTH_CLASSES = 4;
    private static final int MEMORY = 255;

    private final IntegerModel radii = new IntegerModel(LENGTH_CLASSES);
    private final AdaptiveBits turns = new AdaptiveBits(2 * Step.OCTANTS, MEMORY);
    private final AdaptiveBits offsets = new AdaptiveBits(2 * LENGTH_CLASSES, MEMORY);

    Step code(BitCoder coder, Step step, Step before) {
        int radius = 1 + radii.code(coder, lengthClass(before.radius()), Math.max(0, step.radius() - 1));
        int turn = Math.floorMod(step.octant() - before.octant(), Step.OCTANTS);
        int tree = before.radius() == 0 ? Step.OCTANTS : 0;
        int node = 1;
        for (int bit = Step.OCTANTS / 2; bit > 0; bit /= 2) {
            node = 2 * node + turns.code(coder, tree + node, (turn & bit) == 0 ? 0 : 1);
        }
        int octant = (before.octant() + node) % Step.OCTANTS;
        boolean oblique =
                radius > 1 && offsets.code(coder, 2 * lengthClass(radius) + octant % 2, step.offset() > 0 ? 1 : 0) == 1;
        return Step.onRing(radius, octant, oblique ? 1 + coder.codeUniform(step.offset() - 1, radius - 1) : 0);
    }

    /** 0 for no step, and then up to 3, up to 15, and longer. */
    private static int lengthClass(int radius) {
        return Math.min(LENGTH_CLASSES - 1, (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(radius)) / 2);
    }
}
