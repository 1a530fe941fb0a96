package org.intarsia.metadata;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * Which pixels hold data, read once from the top. Its block is varints: the width, the height, and the lengths of
 * runs that go on from row to row, valid and invalid in turn. The last run is left out, and reaches the end.
 */
public final class ValidityMask {
    private static final int DIGIT_BITS = 7;
    private static final int MORE = 1 << DIGIT_BITS;
    private static final int MAX_SHIFT = 56;

    private final byte[] block;
    private final long width;
    private final long height;
    private int at;
    private boolean valid = true;
    private long remaining;

    public ValidityMask(byte[] block) {
        this.block = block;
        width = varint();
        height = varint();
        remaining = varint();
    }

    public boolean hasSize(int columns, int rows) {
        return width == columns && height == rows;
    }

    /** The next pixels, each 1 if it is valid and otherwise 0. */
    public byte[] next(int count) {
        byte[] pixels = new byte[count];
        for (int done = 0, run; done < count; done += run) {
            run = (int) take(count - done);
            Arrays.fill(pixels, done, done + run, (byte) (valid ? 1 : 0));
        }
        return pixels;
    }

    /** The block of the part whose pixel (i, j) was (left + i * step, top + j * step); empty if it is not inside. */
    public byte[] cropped(int left, int top, int step, int columns, int rows) {
        long span = (columns - 1L) * step + 1;
        if (left + span > width || top + (rows - 1L) * step >= height || width > Integer.MAX_VALUE) {
            return new byte[0];
        }
        Builder part = new Builder(columns, rows);
        skip(top * width + left);
        for (int y = 0; y < rows; y++) {
            for (long x = 0, run; x < span; x += run) {
                run = take(span - x);
                part.add(valid, (x + run + step - 1) / step - (x + step - 1) / step);
            }
            skip(step * width - span);
        }
        return part.toBlock();
    }

    private void skip(long count) {
        for (long left = count; left > 0; ) {
            left -= take(left);
        }
    }

    /** Passes up to so many pixels that are all as {@link #valid} then says, and returns how many. */
    private long take(long most) {
        while (remaining == 0) {
            valid = !valid;
            remaining = varint();
        }
        long run = Math.min(remaining, most);
        remaining -= run;
        return run;
    }

    private long varint() {
        long value = 0;
        for (int shift = 0; at < block.length && shift <= MAX_SHIFT; shift += DIGIT_BITS) {
            int digit = block[at++];
            value |= (long) (digit & (MORE - 1)) << shift;
            if ((digit & MORE) == 0) {
                return value;
            }
        }
        return Long.MAX_VALUE;
    }

    /** Makes a block from pixels in the order of rows. */
    public static final class Builder {
        private final ByteArrayOutputStream block = new ByteArrayOutputStream();
        private boolean valid = true;
        private long run;

        public Builder(int width, int height) {
            varint(width);
            varint(height);
        }

        /** Adds pixels, of which all but 0 are valid. */
        public void add(byte[] pixels) {
            for (byte pixel : pixels) {
                add(pixel != 0, 1);
            }
        }

        public int size() {
            return block.size();
        }

        public byte[] toBlock() {
            return block.toByteArray();
        }

        private void add(boolean isValid, long count) {
            if (count > 0 && isValid != valid) {
                varint(run);
                valid = isValid;
                run = 0;
            }
            run += count;
        }

        private void varint(long value) {
            long rest = value;
            for (; rest >= MORE; rest >>= DIGIT_BITS) {
                block.write((int) rest | MORE);
            }
            block.write((int) rest);
        }
    }
}
