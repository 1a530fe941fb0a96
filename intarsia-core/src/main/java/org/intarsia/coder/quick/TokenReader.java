package org.intarsia.coder.quick;

import java.util.Arrays;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;

/** Reads the numbers of one plane. Damaged bytes give wrong numbers, each less than 2^17. */
public final class TokenReader extends TokenCoder {
    private static final int SLOT_MASK = (1 << PRECISION) - 1;

    private final TokenTables tables;
    private final byte[] symbols;
    private final ByteSource source;
    private int state;

    public TokenReader(int contexts, ByteSource payload) {
        tables = new TokenTables(new ArithmeticDecoder(payload.readBlock()), new int[contexts * SYMBOLS]);
        symbols = new byte[contexts << PRECISION];
        for (int index = 0; index < contexts * SYMBOLS; index++) {
            int from = ((index / SYMBOLS) << PRECISION) + tables.start(index);
            Arrays.fill(symbols, from, from + tables.frequency(index), (byte) (index % SYMBOLS));
        }
        source = payload.readBlock();
        state = source.readInt();
    }

    @Override
    public int code(int context, int ignored) {
        int slot = state & SLOT_MASK;
        int symbol = symbols[context << PRECISION | slot];
        int index = context * SYMBOLS + symbol;
        state = refilled(tables.frequency(index) * (state >>> PRECISION) + slot - tables.start(index));
        int plainBits = plainBits(symbol);
        if (plainBits == 0) {
            return symbol;
        }
        int number = base(symbol) | (state & ((1 << plainBits) - 1));
        state = refilled(state >>> plainBits);
        return number;
    }

    private int refilled(int drained) {
        return drained >= LEAST_STATE
                ? drained
                : drained << WORD_BITS | source.readByteOrZero() << Byte.SIZE | source.readByteOrZero();
    }
}
