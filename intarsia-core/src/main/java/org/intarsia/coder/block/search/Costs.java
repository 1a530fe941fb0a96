package org.intarsia.coder.block.search;

/** The encoder's currency. Every cost is in bits, and squared error, in quantiser steps, is exchanged for them. */
public final class Costs {
    public static final float ERROR_PER_BIT = 0.33f;
    public static final float BITS_PER_ERROR = 1 / ERROR_PER_BIT;
    static final float INFINITE = 1e30f;

    private Costs() {}
}
