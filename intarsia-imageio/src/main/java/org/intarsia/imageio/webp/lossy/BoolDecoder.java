package org.intarsia.imageio.webp.lossy;

import org.intarsia.IntarsiaException;

/** The boolean entropy decoder of one partition (section 7). Past the end it reads zeros, and remembers that it did. */
final class BoolDecoder {
    private static final int EVEN = 128;

    private final byte[] file;
    private final int end;
    private int at;
    private int range = 255;
    private int value;

    /** How many bits of {@code value} lie below the eight that are compared with the range. */
    private int spare = -Byte.SIZE;

    BoolDecoder(byte[] file, int start, int end) {
        this.file = file;
        this.at = start;
        this.end = end;
    }

    /** Reads a decision that is false with this probability, in 256ths. */
    boolean read(int probability) {
        if (spare < 0) {
            value = (value << Byte.SIZE) | (at < end ? file[at] & 0xFF : 0);
            at++;
            spare += Byte.SIZE;
        }
        int split = 1 + (((range - 1) * probability) >> Byte.SIZE);
        boolean bit = value >>> spare >= split;
        if (bit) {
            value -= split << spare;
            range -= split;
        } else {
            range = split;
        }
        int shift = Integer.numberOfLeadingZeros(range) - (Integer.SIZE - Byte.SIZE);
        range <<= shift;
        spare -= shift;
        return bit;
    }

    int bit(int probability) {
        return read(probability) ? 1 : 0;
    }

    boolean flag() {
        return read(EVEN);
    }

    int literal(int bits) {
        int number = 0;
        for (int i = 0; i < bits; i++) {
            number = 2 * number + bit(EVEN);
        }
        return number;
    }

    /** A flag, and if it is set a magnitude and a sign; otherwise 0. */
    int optionalSigned(int bits) {
        if (!flag()) {
            return 0;
        }
        int magnitude = literal(bits);
        return flag() ? -magnitude : magnitude;
    }

    /** Walks a tree in the form of section 8.1: pairs of branches, in which a leaf is its value negated. */
    int tree(int[] tree, int[] probabilities, int offset) {
        int node = 0;
        do {
            node = tree[node + bit(probabilities[offset + node / 2])];
        } while (node > 0);
        return -node;
    }

    void checkNotExhausted() throws IntarsiaException {
        if (at > end) {
            throw new IntarsiaException("the WebP is truncated or damaged: its lossy data ends early");
        }
    }
}
