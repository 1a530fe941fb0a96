package org.intarsia.coder.block.search;

import org.intarsia.coder.block.plane.ContentClass;

/**
 * How wide the encoder's searches are.
 *
 * @param halvings how many times in a row a block may be halved
 * @param slack a halving is explored further if its plain halves cost at most this share more than the best so far
 * @param treeReach how far the shortlist looks while the tree is chosen: see {@link ModeShortlist#rank}
 * @param treeModes the modes that are tried in full then
 * @param treeTypes the further transform types that are tried then
 * @param finalReach how far the shortlist looks for a chosen block
 * @param finalModes the modes that are tried in full for it
 * @param typedModes how many of those are tried with further transform types
 * @param finalTypes how many such types
 * @param trellises the candidates that go through the trellis
 * @param brisk whether the tree search leaves out the splits that seldom win
 */
record BlockProfile(
        int halvings,
        float slack,
        int treeReach,
        int treeModes,
        int treeTypes,
        int finalReach,
        int finalModes,
        int typedModes,
        int finalTypes,
        int trellises,
        boolean brisk) {

    private static final int LAST_BRISK_LEVEL = 5;

    /** A photograph's later planes hold few of its bits, so they get less effort. Drawings are mostly flat, so get more. */
    static BlockProfile of(int level, ContentClass style, int plane) {
        if (style == ContentClass.DRAWN) {
            return of(level < 3 ? level : level + 1);
        }
        return of(plane == 0 ? level : Math.max(1, level - 2));
    }

    /** At the same quality a tuned plane has more bits to search than a plain one, and less to gain from small blocks. */
    static BlockProfile tuned(int level, int plane) {
        BlockProfile plain = of(level, ContentClass.NATURAL, plane);
        return level <= LAST_BRISK_LEVEL ? plain.briskly() : plain;
    }

    private BlockProfile briskly() {
        return new BlockProfile(
                halvings,
                slack,
                treeReach,
                treeModes,
                treeTypes,
                finalReach,
                finalModes,
                typedModes,
                finalTypes,
                trellises,
                true);
    }

    private static BlockProfile of(int level) {
        return switch (level) {
            case 1 -> new BlockProfile(0, 0, 0, 1, 0, 0, 1, 0, 0, 1, false);
            case 2 -> new BlockProfile(0, 0, 0, 1, 0, 1, 2, 1, 1, 1, false);
            case 3 -> new BlockProfile(0, 0, 0, 1, 0, 1, 2, 1, 3, 2, false);
            case 4 -> new BlockProfile(1, 0, 0, 1, 0, 2, 2, 1, 3, 2, false);
            case 5 -> new BlockProfile(1, 0, 1, 1, 0, 2, 3, 1, 5, 2, false);
            case 6 -> new BlockProfile(2, 0.02f, 2, 2, 0, 3, 4, 2, 9, 3, false);
            case 7 -> new BlockProfile(3, 0.04f, 2, 3, 3, 3, 8, 4, 9, 4, false);
            case 8 -> new BlockProfile(3, 0.07f, 3, 4, 6, 3, 10, 5, 9, 6, false);
            default -> new BlockProfile(3, 0.1f, 3, 5, 9, 3, 12, 8, 9, 10, false);
        };
    }
}
