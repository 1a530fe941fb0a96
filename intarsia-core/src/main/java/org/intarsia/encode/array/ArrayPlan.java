package org.intarsia.encode.array;

import org.intarsia.array.ArrayShape;
import org.intarsia.array.FrameRecord;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;

/**
 * How to encode one array.
 *
 * @param shape if it is open-ended, that of a stack of one frame
 * @param openEnded whether the number of frames is known only at the end
 * @param plan its no-data value is a true value, and a size is in bytes for each pixel if the array is open-ended
 * @param groupLength 0 to let the encoder choose
 */
public record ArrayPlan(ArrayShape shape, boolean openEnded, FrameRecord shared, Plan plan, int groupLength) {
    public boolean isLossy() {
        return plan.target().isLossy();
    }

    /** Whether a first pass over the samples would let the parts of the array share a size out evenly. */
    public boolean gainsFromProbe() {
        return plan.target().kind() == Target.Kind.BYTES
                && (double) shape.frames() * shape.framePixels() * shape.pixelBytes() > ArrayEncoder.WINDOW_BYTES;
    }
}
