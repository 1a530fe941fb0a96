package org.intarsia.coder.quick;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** The rising list of the values that a plane uses, so that a sensor's wide steps become steps of one. */
public final class UsedValues {
    private static final int COUNT_CONTEXT = 0;
    private static final int GAP_CONTEXTS = 18;

    private UsedValues() {}

    /** Codes a list, which a decoder leaves empty, and returns it. */
    public static int[] code(BitCoder coder, int[] wanted, int maxValue) {
        IntegerModel numbers = new IntegerModel(1 + GAP_CONTEXTS);
        int count = numbers.code(coder, COUNT_CONTEXT, wanted.length);
        require(count >= 1 && count <= maxValue + 1, "it lists more values than its samples can take");
        int[] values = coder.isDecoding() ? new int[count] : wanted;
        int previous = -1;
        int gap = 1;
        for (int rank = 0; rank < count; rank++) {
            int context = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(gap);
            gap += numbers.codeSigned(coder, context, values[rank] - previous - gap);
            require(gap >= 1 && gap <= maxValue - previous, "it lists a value that is out of range");
            previous += gap;
            values[rank] = previous;
        }
        return values;
    }
}
