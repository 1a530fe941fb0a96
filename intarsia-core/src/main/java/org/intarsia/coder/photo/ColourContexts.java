package org.intarsia.coder.photo;

/** Where in a hashed table the factors of a channel's values lie, given the colours around. */
final class ColourContexts {
    private static final int HASH = 0x9E3779B1;

    private final CausalWindow window;
    private final int channel;
    private final int shift;

    ColourContexts(CausalWindow window, int channel, int tableBits) {
        this.window = window;
        this.channel = channel;
        shift = Integer.SIZE - tableBits;
    }

    /** The slot of a rank under one of the contexts; the next rank has the next slot. */
    int slot(int context, int rank) {
        if (channel == 0) {
            return spread(context == 2 ? 0 : tint(context), rank);
        }
        int previous = window.own(channel - 1);
        if (channel == 1) {
            return switch (context) {
                case 0 -> spread(previous * HASH + step(CausalWindow.WEST, window.channels() - 1, 0), rank);
                case 1 ->
                    spread(step(CausalWindow.WEST, 1, 0) * HASH + step(CausalWindow.NORTH, 1, 0), rank - previous);
                default -> spread(previous, rank);
            };
        }
        int before = window.own(channel - 2);
        return switch (context) {
            case 0 -> spread(previous * HASH + before, rank);
            case 1 -> spread(previous - before, rank - previous);
            default -> spread(before, rank);
        };
    }

    private int step(int neighbour, int to, int from) {
        return window.sample(neighbour, to) - window.sample(neighbour, from);
    }

    private int tint(int neighbour) {
        int hash = 0;
        for (int c = 1; c < window.channels(); c++) {
            hash = hash * HASH + step(neighbour, c, c - 1);
        }
        return hash;
    }

    private int spread(int context, int offset) {
        int mixed = context * HASH;
        return ((((mixed ^ (mixed >>> 15)) * HASH) >>> shift) + offset) & (-1 >>> shift);
    }
}
