package org.intarsia.imageio.npy;

import java.io.IOException;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.raw.Storage;

/**
 * Shows an array whose first axis runs fastest as one whose last does. It holds one slab of the result: a range along
 * one axis, with all of the later axes. Each slab costs a pass over the file, so slabs are large.
 */
final class Transposed implements Storage {
    private static final int WINDOW_BYTES = 1 << 16;

    private final Storage stored;
    private final int[] shape;
    private final int sampleBytes;

    /** The bytes of a step along each axis in the file; the last entry is the array's size. */
    private final long[] storedSteps;

    /** The bytes of a step along each axis in the result. */
    private final long[] steps;

    private final int cutAxis;
    private final int slabLength;
    private byte[] slab = new byte[0];
    private long slabStart;
    private long slabEnd;
    private final byte[] window = new byte[WINDOW_BYTES];
    private long windowStart;
    private long windowEnd;

    Transposed(Storage stored, int[] shape, int sampleBytes, int slabBytes) {
        this.stored = stored;
        this.shape = shape;
        this.sampleBytes = sampleBytes;
        storedSteps = new long[shape.length + 1];
        storedSteps[0] = sampleBytes;
        for (int axis = 0; axis < shape.length; axis++) {
            storedSteps[axis + 1] = storedSteps[axis] * shape[axis];
        }
        steps = new long[shape.length];
        int cut = 0;
        for (int axis = 0; axis < shape.length; axis++) {
            steps[axis] = storedSteps[shape.length] / storedSteps[axis + 1] * sampleBytes;
            cut += steps[axis] > slabBytes ? 1 : 0;
        }
        cutAxis = cut;
        slabLength = (int) Math.min(shape[cutAxis], slabBytes / steps[cutAxis]);
    }

    @Override
    public void read(long at, byte[] target, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            long next = at + done;
            if (next < slabStart || next >= slabEnd) {
                loadSlabAround(next);
            }
            int count = (int) Math.min(length - done, slabEnd - next);
            System.arraycopy(slab, (int) (next - slabStart), target, from + done, count);
            done += count;
        }
    }

    private void loadSlabAround(long at) throws IOException {
        if (slab.length == 0) {
            slab = new byte[(int) (slabLength * steps[cutAxis])];
        }
        int first = (int) (at / steps[cutAxis] % shape[cutAxis]) / slabLength * slabLength;
        long start = first * steps[cutAxis];
        long storedStart = first * storedSteps[cutAxis];
        for (int axis = 0; axis < cutAxis; axis++) {
            long index = at / steps[axis] % shape[axis];
            start += index * steps[axis];
            storedStart += index * storedSteps[axis];
        }
        int count = Math.min(slabLength, shape[cutAxis] - first);
        slabEnd = slabStart;
        gather(shape.length - 1, storedStart, 0, count);
        slabStart = start;
        slabEnd = start + count * steps[cutAxis];
    }

    /** Visits the slab's samples in the order of the file. */
    private void gather(int axis, long from, int to, int count) throws IOException {
        long source = from;
        int target = to;
        for (int i = axis == cutAxis ? count : shape[axis]; i > 0; i--) {
            if (axis == cutAxis) {
                copySample(source, target);
            } else {
                gather(axis - 1, source, target, count);
            }
            source += storedSteps[axis];
            target += (int) steps[axis];
        }
    }

    private void copySample(long from, int to) throws IOException {
        if (from < windowStart || from >= windowEnd) {
            Request.checkInterruption();
            int length = (int) Math.min(WINDOW_BYTES, storedSteps[shape.length] - from);
            windowEnd = windowStart;
            stored.read(from, window, 0, length);
            windowStart = from;
            windowEnd = from + length;
        }
        for (int i = 0, at = (int) (from - windowStart); i < sampleBytes; i++) {
            slab[to + i] = window[at + i];
        }
    }
}
