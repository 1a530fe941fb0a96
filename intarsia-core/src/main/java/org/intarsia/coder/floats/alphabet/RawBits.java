package org.intarsia.coder.floats.alphabet;

import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.jspecify.annotations.Nullable;

/** Writes or reads the bits that no model can predict, which is much quicker outside the arithmetic code. */
public final class RawBits {
    private final ByteSink sink = new ByteSink();
    private final @Nullable ByteSource source;
    private long buffer;
    private int held;

    /** Writes. */
    public RawBits() {
        source = null;
    }

    /** Reads, and finds zeros past the end. */
    public RawBits(ByteSource source) {
        this.source = source;
    }

    /** Codes the low {@code count} bits of a value, up to 64, the least significant first. */
    public long code(long value, int count) {
        if (count > Integer.SIZE) {
            long low = code(value, Integer.SIZE);
            return low | code(value >>> Integer.SIZE, count - Integer.SIZE) << Integer.SIZE;
        }
        long mask = (1L << count) - 1;
        if (source == null) {
            buffer |= (value & mask) << held;
            for (held += count; held >= Byte.SIZE; held -= Byte.SIZE) {
                sink.writeByte((int) buffer);
                buffer >>>= Byte.SIZE;
            }
            return value & mask;
        }
        for (; held < count; held += Byte.SIZE) {
            buffer |= (long) source.readByteOrZero() << held;
        }
        long read = buffer & mask;
        buffer >>>= count;
        held -= count;
        return read;
    }

    /** Ends the writing. */
    public byte[] finish() {
        code(0, -held & (Byte.SIZE - 1));
        return sink.toArray();
    }
}
