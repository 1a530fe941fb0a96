package org.intarsia.coder.depth;

/** Answers the model's questions about a pixel's level, as 1 or 0. A probability is that of the answer 1. */
public interface LevelDecisions {
    /** For decoding, where the answers come from the stream. */
    LevelDecisions UNKNOWN = new LevelDecisions() {};

    default void moveTo(int pixel) {}

    default int differsFrom(int level, int probability) {
        return 0;
    }

    default int exceeds(int level, int probability) {
        return 0;
    }
}
