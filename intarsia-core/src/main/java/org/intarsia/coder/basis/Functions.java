package org.intarsia.coder.basis;

/**
 * The functions that may be summed on one piece, in one or more families. Each has a mean of 0 and a length of 1 there.
 * An amount of them is a row of levels for each family, from its slowest function up to the last one used.
 */
public interface Functions {
    /** The longest row of levels. */
    int MOST = 255;

    /** Adds the functions, each times its level and the step, to a value for each pixel. */
    void add(int[][] levels, double step, double[] values);
}
