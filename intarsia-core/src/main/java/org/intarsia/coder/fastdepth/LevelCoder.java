package org.intarsia.coder.fastdepth;

/** Writes or reads the level of a pixel whose {@link LevelCentre} has been chosen. */
sealed interface LevelCoder permits LevelSymbols, DistanceSyntax {
    default void beginRow(int y) {}

    /** A pixel that breaks a flat neighbourhood is known to differ from its centre. */
    int code(int x, int holes, boolean flat);
}
