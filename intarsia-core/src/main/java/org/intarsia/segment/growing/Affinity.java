package org.intarsia.segment.growing;

/** Tells a {@link Flood} how readily a pixel joins a region. */
public interface Affinity {
    int LEVELS = 1024;

    /** From 0, for at once, to {@code LEVELS - 1}. */
    int reluctance(int pixel, int region);

    /** Hears of every pixel that a region gains, its marker's first. */
    default void joined(int pixel, int region) {}
}
