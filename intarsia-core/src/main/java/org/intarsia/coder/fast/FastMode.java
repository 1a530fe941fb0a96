package org.intarsia.coder.fast;

import java.util.List;
import org.intarsia.entropy.BitCoder;

/** The ways in which the fast coder turns a tile into numbers. */
public enum FastMode {
    /** Filters that the encoder fitted, for photographs. */
    LINEAR,
    /** The median of three neighbours, round holes, for depth. */
    MEDIAN,
    /** Copies of earlier pixels, for text and drawings. */
    REPEATS,
    /** The median, corrected by fitted filters, under many contexts: for depth, a step slower and smaller. */
    WAVEFRONT;

    private static final List<FastMode> IN_ORDER = List.of(LINEAR, MEDIAN, REPEATS, WAVEFRONT);

    /** Writes this mode and returns it, or returns the one that it reads. */
    public FastMode code(BitCoder coder) {
        return IN_ORDER.get(coder.codeUniform(IN_ORDER.indexOf(this), IN_ORDER.size()));
    }
}
