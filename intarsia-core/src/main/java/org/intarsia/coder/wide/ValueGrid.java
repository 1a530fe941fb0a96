package org.intarsia.coder.wide;

import java.util.List;
import org.intarsia.coder.ranks.Keys;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;

/** Evenly spaced cells that give 32-bit samples their ranks: rank r starts at {@code origin + r * step}. */
public record ValueGrid(Kind kind, double origin, double step, int count) {
    /** What is evenly spaced. */
    public enum Kind {
        /** Keys: integers themselves, and about the logarithms of floats. */
        KEYS,
        /** The values of floats. The step is a power of two. */
        VALUES,
        /** Values, of which only the nearest start of a cell is kept. */
        ROUNDED
    }

    private static final List<Kind> KINDS = List.of(Kind.KEYS, Kind.VALUES, Kind.ROUNDED);
    private static final ValueGrid UNKNOWN = new ValueGrid(Kind.KEYS, 0, 1, 1);
    private static final double LARGEST_INTEGER = 0xFFFFFFFFL;

    static ValueGrid read(BitCoder decoder) {
        ValueGrid grid = UNKNOWN.code(decoder);
        if (!Double.isFinite(grid.origin) || !Double.isFinite(grid.step)) {
            throw new BadDataException("the grid of a 32-bit channel is not finite");
        }
        return grid;
    }

    public ValueGrid code(BitCoder coder) {
        return new ValueGrid(
                KINDS.get(coder.codeUniform(KINDS.indexOf(kind), KINDS.size())),
                codeDouble(coder, origin),
                codeDouble(coder, step),
                coder.codeUniform(count - 1, Ranks.MOST) + 1);
    }

    /** The sample's rank, or {@link Ranks#ABSENT} if it is off the grid. */
    public int rankOf(int sample, Layout layout) {
        double cell =
                switch (kind) {
                    case KEYS -> Math.floor((Keys.flip(sample, layout) - origin) / step);
                    case VALUES -> cellOfValue(sample, step) - origin / step;
                    case ROUNDED -> Math.floor((Keys.valueOf(sample, layout) - origin) / step + 0.5);
                };
        return cell >= 0 && cell < count ? (int) cell : Ranks.ABSENT;
    }

    /** Negative zero sorts below zero, so it belongs to the cell below. */
    public static double cellOfValue(int floatBits, double step) {
        return floatBits == Integer.MIN_VALUE ? -1 : Math.floor(Float.intBitsToFloat(floatBits) / step);
    }

    /** The first key of a cell. */
    public long firstKey(int rank, Layout layout) {
        double start = origin + rank * step;
        if (kind == Kind.KEYS) {
            return (long) start;
        }
        int sample = layout.floating()
                ? Float.floatToIntBits((float) start)
                : (int) (long) Math.max(0, Math.min(LARGEST_INTEGER, start));
        return Keys.flip(sample, layout);
    }

    /** How many keys of a cell are told apart. */
    public int keysIn(int rank, Layout layout) {
        if (kind == Kind.ROUNDED) {
            return 1;
        }
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, firstKey(rank + 1, layout) - firstKey(rank, layout)));
    }

    private static double codeDouble(BitCoder coder, double value) {
        long bits = Double.doubleToLongBits(value);
        long high = coder.codeBits((int) (bits >>> Integer.SIZE), Integer.SIZE);
        long low = Integer.toUnsignedLong(coder.codeBits((int) bits, Integer.SIZE));
        return Double.longBitsToDouble((high << Integer.SIZE) | low);
    }
}
