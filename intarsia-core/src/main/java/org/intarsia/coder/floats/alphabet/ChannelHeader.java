package org.intarsia.coder.floats.alphabet;

import java.util.List;
import org.intarsia.coder.floats.alphabet.Alphabet.KeyRange;
import org.intarsia.coder.floats.alphabet.Alphabet.KeyTable;
import org.intarsia.coder.floats.alphabet.Alphabet.ValueLattice;
import org.intarsia.coder.floats.alphabet.Domain.Measure;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.BitCoder;

/**
 * What a channel is made of.
 *
 * @param markers the bit patterns that stand outside the alphabet: NaNs, infinities and no-data values
 * @param corrected whether samples may lie some keys away from their numbers on a lattice
 * @param roughness the noise on the channel's planes, in classes: 0 if it has no planes, and 1 if they are exact
 */
public record ChannelHeader(List<Long> markers, Alphabet alphabet, boolean corrected, Measure measure, int roughness) {
    /** With this many markers, the last stands for any pattern, which is given in full wherever it occurs. */
    public static final int MOST_MARKERS = 255;

    public static final int ROUGHNESS_CLASSES = 32;

    private static final List<Measure> MEASURES = List.of(Measure.INDEX, Measure.VALUE, Measure.RECIPROCAL);
    private static final int KEY_RANGE = 0;
    private static final int LATTICE = 1;
    private static final int TABLE = 2;
    private static final int LENGTH_BITS = 7;

    public static ChannelHeader read(BitCoder coder, RawBits raw, int bits, int pixels) {
        Long[] markers = new Long[(int) number(raw, 0, MOST_MARKERS)];
        for (int i = 0; i < markers.length; i++) {
            markers[i] = pattern(raw, 0, bits);
        }
        FloatFormat format = new FloatFormat(bits, (int) number(raw, 0, new FloatFormat(bits, 0).fractionBits()));
        Alphabet alphabet =
                switch ((int) number(raw, 0, TABLE)) {
                    case KEY_RANGE -> new KeyRange(format, signed(raw, 0), signed(raw, 0));
                    case LATTICE ->
                        new ValueLattice(
                                format, signed(raw, 0), signed(raw, 0), real(raw, 0), real(raw, 0), real(raw, 0));
                    default -> readTable(coder, raw, format, pixels);
                };
        ChannelHeader header = new ChannelHeader(
                List.of(markers),
                alphabet,
                number(raw, 0, 1) == 1,
                MEASURES.get((int) number(raw, 0, MEASURES.size() - 1)),
                (int) number(raw, 0, ROUGHNESS_CLASSES - 1));
        BadDataException.require(header.isValid(), "a channel of floats has an impossible alphabet");
        return header;
    }

    public void write(BitCoder coder, RawBits raw) {
        FloatFormat format = alphabet.format();
        number(raw, markers.size(), MOST_MARKERS);
        markers.forEach(marker -> pattern(raw, marker, format.bits()));
        number(raw, format.shift(), format.fractionBits());
        number(
                raw,
                alphabet instanceof KeyRange ? KEY_RANGE : alphabet instanceof ValueLattice ? LATTICE : TABLE,
                TABLE);
        if (alphabet instanceof KeyTable) {
            writeTable(coder, raw);
        } else {
            signed(raw, alphabet.first());
            signed(raw, alphabet.last());
        }
        if (alphabet instanceof ValueLattice lattice) {
            real(raw, lattice.step());
            real(raw, lattice.origin());
            real(raw, lattice.divisor());
        }
        number(raw, corrected ? 1 : 0, 1);
        number(raw, MEASURES.indexOf(measure), MEASURES.size() - 1);
        number(raw, roughness, ROUGHNESS_CLASSES - 1);
    }

    private boolean isValid() {
        long first = alphabet.first();
        long last = alphabet.last();
        long most = alphabet.format().lastKey();
        boolean inRange = alphabet instanceof ValueLattice lattice
                ? first >= -ValueLattice.REACH
                        && last <= ValueLattice.REACH
                        && lattice.step() > 0
                        && lattice.divisor() > 0
                        && Double.isFinite(lattice.value(first))
                        && Double.isFinite(lattice.value(last))
                : alphabet.key(first) >= ~most && alphabet.key(last) <= most;
        return inRange && first <= last && (measure != Measure.RECIPROCAL || Domain.hasReciprocals(alphabet));
    }

    /** Gaps that change slowly, as those of reciprocals do, are coded as differences. */
    private void writeTable(BitCoder coder, RawBits raw) {
        long[] keys = new long[(int) alphabet.last() + 1];
        long saving = 0;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = alphabet.key(i);
            if (i > 1) {
                long gap = keys[i] - keys[i - 1];
                saving +=
                        Binades.bitLength(gap - 1) - Binades.bitLength(LongModel.fold(gap - keys[i - 1] + keys[i - 2]));
            }
        }
        signed(raw, keys.length);
        codeKeys(coder, raw, keys, saving > 0);
    }

    private static KeyTable readTable(BitCoder coder, RawBits raw, FloatFormat format, int pixels) {
        long count = signed(raw, 0);
        BadDataException.require(
                count > 0 && count <= Math.min(pixels, KeyTable.MOST), "a table of floats has a wrong length");
        long[] keys = new long[(int) count];
        codeKeys(coder, raw, keys, false);
        return new KeyTable(format, keys);
    }

    private static void codeKeys(BitCoder coder, RawBits raw, long[] keys, boolean smooth) {
        boolean differences = number(raw, smooth ? 1 : 0, 1) == 1;
        keys[0] = signed(raw, keys[0]);
        LongModel model = new LongModel(coder, raw, 1);
        long gap = 1;
        int quarterLengths = 0;
        for (int i = 1; i < keys.length; i++) {
            long base = differences ? gap : 1;
            long excess = keys[i] - keys[i - 1] - base;
            int expected = Math.min(Long.SIZE, quarterLengths / 4);
            excess = differences ? model.codeSigned(0, expected, excess) : model.code(0, expected, excess);
            quarterLengths += Binades.bitLength(differences ? LongModel.fold(excess) : excess) - expected;
            gap = base + excess;
            keys[i] = keys[i - 1] + gap;
            BadDataException.require(keys[i] > keys[i - 1], "a table of floats is out of order");
        }
    }

    private static long number(RawBits raw, long value, long most) {
        long coded = raw.code(value, Binades.bitLength(most));
        BadDataException.require(coded <= most, "a field of a channel of floats is out of range");
        return coded;
    }

    private static long signed(RawBits raw, long value) {
        long folded = LongModel.fold(value);
        folded = raw.code(folded, (int) number(raw, Binades.bitLength(folded), Long.SIZE));
        return (folded >>> 1) ^ -(folded & 1);
    }

    private static double real(RawBits raw, double value) {
        return Double.longBitsToDouble(pattern(raw, Double.doubleToLongBits(value), Long.SIZE));
    }

    /** A bit pattern without its trailing zeros. */
    private static long pattern(RawBits raw, long pattern, int bits) {
        int zeros = (int) raw.code(Math.min(bits, Long.numberOfTrailingZeros(pattern)), LENGTH_BITS);
        return zeros >= bits ? 0 : raw.code(pattern >>> zeros, bits - zeros) << zeros;
    }
}
