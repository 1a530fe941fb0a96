package org.intarsia.imageio.tiff.compression;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.intarsia.IntarsiaException;

/** CCITT fax coding (ITU-T T.4 and T.6), and its bare run lengths. A black run gives ones. */
public final class FaxRows implements SegmentRows {
    /** An end-of-line code is at least this many zeros, and a one. */
    private static final int END_OF_LINE_ZEROS = 11;

    private static final int TWO_DIMENSIONAL = 1;

    private final Compression compression;
    private final SegmentBytes stored;
    private final int width;
    private final boolean tagged;

    // Where the colour changes, in this row and the one above. The first change is to black.
    private int[] changes = new int[Byte.SIZE];
    private int[] above = new int[Byte.SIZE];
    private int count;
    private int aboveCount;

    private boolean hasEndsOfLine;
    private int window;
    private int held;
    private long taken;
    private long available;

    public FaxRows(Compression compression, SegmentBytes stored, int width, int t4Options) {
        this.compression = compression;
        this.stored = stored;
        this.width = width;
        tagged = (t4Options & TWO_DIMENSIONAL) != 0;
    }

    @Override
    public void next(byte[] row) throws IOException {
        int[] spare = above;
        above = changes;
        aboveCount = count;
        changes = spare;
        count = 0;
        try {
            if (startRow()) {
                readRuns();
            } else {
                readModes();
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        Arrays.fill(row, (byte) 0);
        for (int i = 0; i < count; i += 2) {
            paint(row, changes[i], i + 1 < count ? changes[i + 1] : width);
        }
    }

    /** Passes what precedes a row, and returns whether the row is coded without the one above. */
    private boolean startRow() throws IntarsiaException {
        if (compression == Compression.FAX_4) {
            return false;
        }
        if (compression != Compression.FAX_3) {
            take((int) (-taken & ((compression == Compression.FAX_RUNS ? Byte.SIZE : Short.SIZE) - 1)));
            return true;
        }
        // Some writers leave out every end-of-line code; the others may put anything before one.
        while (hasEndsOfLine && peek(END_OF_LINE_ZEROS) != 0) {
            take(1);
        }
        while (peek(END_OF_LINE_ZEROS) == 0) {
            hasEndsOfLine = true;
            while (peek(1) == 0) {
                take(1);
            }
            take(1);
            if (tagged) {
                break;
            }
        }
        return !tagged || take(1) == 1;
    }

    private void readRuns() throws IntarsiaException {
        for (int x = 0; x < width; ) {
            x = change(x, x + (long) run());
        }
    }

    private void readModes() throws IntarsiaException {
        // T.4's a0, which starts just before the row, and the index of its b1.
        int x = -1;
        int next = 0;
        while (x < width) {
            while (next < aboveCount && above[next] <= x) {
                next += 2;
            }
            int from = Math.max(x, 0);
            int mode = decode(FaxCodes.MODES);
            if (mode == FaxCodes.EXTENSION) {
                throw new IntarsiaException("a TIFF in the uncompressed mode of fax coding is not read");
            } else if (mode == FaxCodes.PASS) {
                x = changeAbove(next + 1);
                next += 2;
            } else if (mode == FaxCodes.HORIZONTAL) {
                x = change(from, from + (long) run());
                x = change(x, x + (long) run());
            } else {
                x = change(from, changeAbove(next) + (long) mode - FaxCodes.MAX_OFFSET);
                next += mode < FaxCodes.MAX_OFFSET && next > 0 ? -1 : 1;
            }
        }
    }

    private int changeAbove(int index) {
        return index < aboveCount ? above[index] : width;
    }

    private int change(int from, long to) throws IntarsiaException {
        if (to < from || to > width) {
            throw compression.damaged();
        }
        // An empty run counts as two changes: the writers that make them refer to them in the next row.
        changes = count < changes.length ? changes : Arrays.copyOf(changes, 2 * count);
        changes[count++] = (int) to;
        return (int) to;
    }

    private int run() throws IntarsiaException {
        long run = 0;
        int part;
        do {
            part = decode(count % 2 == 0 ? FaxCodes.WHITE : FaxCodes.BLACK);
            run += part;
        } while (part >= FaxCodes.MAKE_UP);
        return (int) Math.min(run, Integer.MAX_VALUE);
    }

    private int decode(FaxCodes codes) throws IntarsiaException {
        int bits = peek(FaxCodes.LONGEST);
        if (codes.length(bits) == 0) {
            throw taken + FaxCodes.LONGEST > available ? compression.endsEarly() : compression.damaged();
        }
        take(codes.length(bits));
        return codes.value(bits);
    }

    /** The next bits, with zeros after the end. */
    private int peek(int bits) {
        for (; held < bits; held += Byte.SIZE) {
            int next = stored.read();
            available += next < 0 ? 0 : Byte.SIZE;
            window = (window << Byte.SIZE) | Math.max(next, 0);
        }
        return (window >>> (held - bits)) & ((1 << bits) - 1);
    }

    private int take(int bits) throws IntarsiaException {
        int value = peek(bits);
        held -= bits;
        taken += bits;
        if (taken > available) {
            throw compression.endsEarly();
        }
        return value;
    }

    private static void paint(byte[] row, int from, int to) {
        if (from == to) {
            return;
        }
        int first = from / Byte.SIZE;
        int last = (to - 1) / Byte.SIZE;
        int head = 0xFF >> (from % Byte.SIZE);
        int tail = 0xFF80 >> ((to - 1) % Byte.SIZE);
        if (first == last) {
            row[first] |= (byte) (head & tail);
        } else {
            row[first] |= (byte) head;
            Arrays.fill(row, first + 1, last, (byte) 0xFF);
            row[last] |= (byte) tail;
        }
    }
}
