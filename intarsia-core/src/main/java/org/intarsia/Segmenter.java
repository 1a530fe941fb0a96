package org.intarsia;

/** How a picture is cut into regions. */
public enum Segmenter {
    /** Greedy merging on error and boundary length, after Ausbeck. */
    MERGE,
    /** Four levels of simplification, markers and flooding, after Zhao. */
    WATERSHED,
    /** Multi-scale simplification, growing and merging, after Zhao. */
    SPLIT_MERGE,
    /** Growing within classes of local activity, after Zhao. */
    ACTIVITY,
    /** Colour classes and J-images, after Deng and Manjunath. */
    JSEG
}
