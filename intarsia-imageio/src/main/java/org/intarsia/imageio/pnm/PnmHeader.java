package org.intarsia.imageio.pnm;

import org.intarsia.IntarsiaException;

/**
 * The header of a PBM, PGM, PPM or PAM picture.
 *
 * @param plain whether the samples are text
 * @param bitmap whether they are single bits, with 1 for black
 * @param banded whether the channels are neither colours nor alpha
 */
record PnmHeader(int width, int height, int channels, int maxValue, boolean plain, boolean bitmap, boolean banded) {
    private static final int MAX_VALUE = 0xFFFF;
    private static final int MAX_CHANNELS = 4;

    static PnmHeader parse(Tokens tokens) throws IntarsiaException {
        String magic = tokens.word();
        PnmHeader header =
                switch (magic) {
                    case "P1", "P4" ->
                        new PnmHeader(tokens.number(), tokens.number(), 1, 1, magic.equals("P1"), true, false);
                    case "P2", "P5" -> parseMap(tokens, 1, magic.equals("P2"));
                    case "P3", "P6" -> parseMap(tokens, 3, magic.equals("P3"));
                    case "P7" -> parseArbitrary(tokens);
                    default -> throw new IntarsiaException("it mixes PNM with another format");
                };
        if (header.maxValue < 1 || header.maxValue > MAX_VALUE) {
            throw new IntarsiaException("its maxval must be from 1 to " + MAX_VALUE + ", not " + header.maxValue);
        }
        if (header.channels < 1 || header.channels > MAX_CHANNELS) {
            throw new IntarsiaException("it has " + header.channels + " channels, and a picture has 1 to 4");
        }
        return header;
    }

    /** The bits that a binary sample takes. */
    int depth() {
        if (bitmap) {
            return 1;
        }
        return maxValue >> Byte.SIZE == 0 ? Byte.SIZE : Short.SIZE;
    }

    long rowBytes() {
        return ((long) width * channels * depth() + Byte.SIZE - 1) / Byte.SIZE;
    }

    private static PnmHeader parseMap(Tokens tokens, int channels, boolean plain) throws IntarsiaException {
        return new PnmHeader(tokens.number(), tokens.number(), channels, tokens.number(), plain, false, false);
    }

    private static PnmHeader parseArbitrary(Tokens tokens) throws IntarsiaException {
        int width = 0;
        int height = 0;
        int channels = 0;
        int maxValue = 0;
        String type = "";
        for (String word = tokens.word(); !word.equals("ENDHDR"); word = tokens.word()) {
            switch (word) {
                case "WIDTH" -> width = tokens.number();
                case "HEIGHT" -> height = tokens.number();
                case "DEPTH" -> channels = tokens.number();
                case "MAXVAL" -> maxValue = tokens.number();
                case "TUPLTYPE" -> type = tokens.restOfLine();
                default -> {}
            }
        }
        if (type.startsWith("CMYK")) {
            throw new IntarsiaException("CMYK is not read from PAM files");
        }
        boolean known = type.isEmpty()
                || type.equals(channels == 3 ? "RGB" : "")
                || (channels % 2 == 0 && type.endsWith("_ALPHA"));
        return new PnmHeader(width, height, channels, maxValue, false, false, channels > 1 && !known);
    }
}
