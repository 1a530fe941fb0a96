package org.intarsia.packet.erasure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.intarsia.picture.Interruption;

/**
 * A systematic Reed-Solomon code of any length, in symbols of two bytes. The symbols are dealt in turn to stripes, each
 * a polynomial of its own, which keeps the work linear. A stripe is restored from any of its symbols that are as many
 * as it has data.
 */
public final class ErasureCode {
    public static final int SYMBOL_BYTES = 2;

    private static final int MAX_STRIPE = 1024;

    /** Stripes lose unequal shares, the more so once there are more of them than a packet has symbols. */
    private static final int FEW_STRIPES = 32;

    private static final double YIELD_OF_FEW = 0.98;
    private static final double YIELD_OF_MANY = 0.92;

    /** Consecutive symbols of the code. */
    public record Run(int first, byte[] bytes) {
        int symbols() {
            return bytes.length / SYMBOL_BYTES;
        }
    }

    private final int length;
    private final int stripes;
    private final int depth;

    /** The code for so many bytes of data, at least one. */
    public ErasureCode(int length) {
        int symbols = (length - 1) / SYMBOL_BYTES + 1;
        this.length = length;
        stripes = (symbols - 1) / MAX_STRIPE + 1;
        depth = (symbols - 1) / stripes + 1;
    }

    /** The most bytes of data that this many symbols can be expected to restore. */
    public static int restorable(int symbols) {
        double share = symbols <= MAX_STRIPE ? 1 : symbols <= FEW_STRIPES * MAX_STRIPE ? YIELD_OF_FEW : YIELD_OF_MANY;
        return SYMBOL_BYTES * Math.max(Math.min(symbols, MAX_STRIPE), (int) (share * symbols));
    }

    /** The first symbols of the code; the data itself comes first. */
    public byte[] encode(byte[] data, int symbols) {
        byte[] padded = Arrays.copyOf(data, stripes * depth * SYMBOL_BYTES);
        byte[] code = new byte[symbols * SYMBOL_BYTES];
        int[] places = IntStream.range(0, depth).toArray();
        for (int stripe = 0; stripe < stripes; stripe++) {
            Interruption.check();
            int[] values = new int[depth];
            for (int place = 0; place < depth; place++) {
                values[place] = get(padded, place * stripes + stripe);
            }
            Interpolant polynomial = new Interpolant(places, values);
            for (int symbol = stripe; symbol < symbols; symbol += stripes) {
                int place = symbol / stripes % GaloisField.SIZE;
                set(code, symbol, place < depth ? values[place] : polynomial.at(place));
            }
        }
        return code;
    }

    /** The data, if enough of the code is there. Nothing larger than the runs is allocated. */
    public Optional<byte[]> decode(List<Run> runs) {
        if (runs.stream().mapToLong(Run::symbols).sum() < (long) stripes * depth) {
            return Optional.empty();
        }
        Stripe[] gathered = new Stripe[stripes];
        Arrays.setAll(gathered, stripe -> new Stripe(depth));
        for (Run run : runs) {
            for (int i = 0; i < run.symbols(); i++) {
                long symbol = (long) run.first() + i;
                gathered[(int) (symbol % stripes)].add(
                        (int) (symbol / stripes % GaloisField.SIZE), get(run.bytes(), i));
            }
        }
        if (Arrays.stream(gathered).anyMatch(stripe -> stripe.count < depth)) {
            return Optional.empty();
        }
        byte[] data = new byte[stripes * depth * SYMBOL_BYTES];
        for (int stripe = 0; stripe < stripes; stripe++) {
            Interruption.check();
            int[] values = gathered[stripe].restore();
            for (int place = 0; place < depth; place++) {
                set(data, place * stripes + stripe, values[place]);
            }
        }
        return Optional.of(Arrays.copyOf(data, length));
    }

    private static int get(byte[] bytes, int symbol) {
        return (bytes[SYMBOL_BYTES * symbol] & 0xFF) << Byte.SIZE | (bytes[SYMBOL_BYTES * symbol + 1] & 0xFF);
    }

    private static void set(byte[] bytes, int symbol, int value) {
        bytes[SYMBOL_BYTES * symbol] = (byte) (value >> Byte.SIZE);
        bytes[SYMBOL_BYTES * symbol + 1] = (byte) value;
    }

    /** The first distinct symbols of a stripe, as many as it needs. */
    private static final class Stripe {
        private final int[] places;
        private final int[] values;
        private final BitSet seen = new BitSet();
        private int count;

        Stripe(int depth) {
            places = new int[depth];
            values = new int[depth];
        }

        void add(int place, int value) {
            if (count < places.length && !seen.get(place)) {
                seen.set(place);
                places[count] = place;
                values[count++] = value;
            }
        }

        int[] restore() {
            Interpolant polynomial = new Interpolant(places, values);
            int[] data = new int[count];
            for (int i = 0; i < count; i++) {
                if (places[i] < count) {
                    data[places[i]] = values[i];
                }
                if (!seen.get(i)) {
                    data[i] = polynomial.at(i);
                }
            }
            return data;
        }
    }
}
