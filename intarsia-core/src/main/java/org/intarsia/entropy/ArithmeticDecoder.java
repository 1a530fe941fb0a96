package org.intarsia.entropy;

/** Reads what {@link ArithmeticEncoder} wrote. It never runs dry, so every loop over it needs a bound of its own. */
public final class ArithmeticDecoder extends BitCoder {
    private final ByteSource source;
    private long offset;
    private long range = ArithmeticEncoder.FULL_RANGE;

    /** Takes all that remains of the source. */
    public ArithmeticDecoder(ByteSource source) {
        this.source = source;
        for (int i = 0; i < 4; i++) {
            offset = offset << 8 | source.readByteOrZero();
        }
    }

    @Override
    public int code(int ignored, int probabilityOfOne) {
        long split = (range * probabilityOfOne) >>> 16;
        int bit;
        if (offset < split) {
            range = split;
            bit = 1;
        } else {
            offset -= split;
            range -= split;
            bit = 0;
        }
        refill();
        return bit;
    }

    /** A branch on such a bit would be mispredicted half of the time. */
    @Override
    public int codeEven(int ignored) {
        long split = range >>> 1;
        long zero = (split - 1 - offset) >> 63;
        offset -= split & zero;
        range = split + (range & 1 & zero);
        refill();
        return (int) zero + 1;
    }

    private void refill() {
        while (range < ArithmeticEncoder.LEAST_RANGE) {
            offset = (offset << 8) | source.readByteOrZero();
            range <<= 8;
        }
    }

    @Override
    public int codeSymbol(int ignored, float[] cumulative, int count) {
        double scale = (range - count) / (double) cumulative[count];
        int symbol = 0;
        for (int span = count; span > 1; span -= span / 2) {
            long start = ArithmeticEncoder.symbolStart(symbol + span / 2, cumulative, scale);
            symbol += (span / 2) & (int) ((start - offset - 1) >> 63);
        }
        long from = ArithmeticEncoder.symbolStart(symbol, cumulative, scale);
        offset -= from;
        range = (symbol + 1 < count ? ArithmeticEncoder.symbolStart(symbol + 1, cumulative, scale) : range) - from;
        while (range < ArithmeticEncoder.LEAST_RANGE) {
            offset = offset << 8 | source.readByteOrZero();
            range <<= 8;
        }
        return symbol;
    }

    /** The bytes not yet read. Its fall between two moments tells what the symbols between them took. */
    public int remaining() {
        return source.remaining();
    }
}
