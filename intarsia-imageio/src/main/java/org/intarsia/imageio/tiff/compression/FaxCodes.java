package org.intarsia.imageio.tiff.compression;

import java.util.Arrays;

/** The codes of ITU-T T.4, tables 2 to 4, for look-up by the next {@link #LONGEST} bits. */
final class FaxCodes {
    static final int LONGEST = 13;

    /** Runs from this length on are make-up codes, which another code follows. */
    static final int MAKE_UP = 64;

    /** Modes below this are vertical: the offset from the change in the row above, plus {@link #MAX_OFFSET}. */
    static final int PASS = 7;

    static final int HORIZONTAL = 8;
    static final int EXTENSION = 9;
    static final int MAX_OFFSET = 3;

    /** The codes of the runs from 0 to 63, and then of 64 to 1728 in steps of 64. */
    private static final String WHITE_RUNS = """
            00110101 000111 0111 1000 1011 1100 1110 1111 10011 10100 00111 01000 001000 000011 110100 110101 101010
            101011 0100111 0001100 0001000 0010111 0000011 0000100 0101000 0101011 0010011 0100100 0011000 00000010
            00000011 00011010 00011011 00010010 00010011 00010100 00010101 00010110 00010111 00101000 00101001
            00101010 00101011 00101100 00101101 00000100 00000101 00001010 00001011 01010010 01010011 01010100
            01010101 00100100 00100101 01011000 01011001 01011010 01011011 01001010 01001011 00110010 00110011
            00110100 11011 10010 010111 0110111 00110110 00110111 01100100 01100101 01101000 01100111 011001100
            011001101 011010010 011010011 011010100 011010101 011010110 011010111 011011000 011011001 011011010
            011011011 010011000 010011001 010011010 011000 010011011
            """;

    private static final String BLACK_RUNS = """
            0000110111 010 11 10 011 0011 0010 00011 000101 000100 0000100 0000101 0000111 00000100 00000111
            000011000 0000010111 0000011000 0000001000 00001100111 00001101000 00001101100 00000110111 00000101000
            00000010111 00000011000 000011001010 000011001011 000011001100 000011001101 000001101000 000001101001
            000001101010 000001101011 000011010010 000011010011 000011010100 000011010101 000011010110 000011010111
            000001101100 000001101101 000011011010 000011011011 000001010100 000001010101 000001010110 000001010111
            000001100100 000001100101 000001010010 000001010011 000000100100 000000110111 000000111000 000000100111
            000000101000 000001011000 000001011001 000000101011 000000101100 000001011010 000001100110 000001100111
            0000001111 000011001000 000011001001 000001011011 000000110011 000000110100 000000110101 0000001101100
            0000001101101 0000001001010 0000001001011 0000001001100 0000001001101 0000001110010 0000001110011
            0000001110100 0000001110101 0000001110110 0000001110111 0000001010010 0000001010011 0000001010100
            0000001010101 0000001011010 0000001011011 0000001100100 0000001100101
            """;

    /** 1792 to 2560, in either colour. */
    private static final String LONG_RUNS = """
            00000001000 00000001100 00000001101 000000010010 000000010011 000000010100 000000010101 000000010110
            000000010111 000000011100 000000011101 000000011110 000000011111
            """;

    static final FaxCodes WHITE = new FaxCodes(WHITE_RUNS + LONG_RUNS);
    static final FaxCodes BLACK = new FaxCodes(BLACK_RUNS + LONG_RUNS);
    static final FaxCodes MODES = new FaxCodes("0000010 000010 010 1 011 000011 0000011 0001 001 0000001");

    private final byte[] lengths = new byte[1 << LONGEST];
    private final short[] values = new short[1 << LONGEST];

    private FaxCodes(String table) {
        String[] codes = table.strip().split("\\s+", -1);
        for (int i = 0; i < codes.length; i++) {
            int spare = LONGEST - codes[i].length();
            int first = Integer.parseInt(codes[i], 2) << spare;
            Arrays.fill(lengths, first, first + (1 << spare), (byte) codes[i].length());
            Arrays.fill(values, first, first + (1 << spare), (short) (i < MAKE_UP ? i : (i - MAKE_UP + 1) * MAKE_UP));
        }
    }

    /** The length of the code that these bits begin with, or 0 if there is none. */
    int length(int bits) {
        return lengths[bits];
    }

    int value(int bits) {
        return values[bits];
    }
}
