package org.intarsia.encode.array;

import java.util.OptionalDouble;
import org.intarsia.array.FrameRecord;

/** Takes an array in bands of whole rows, frame after frame and from the top. */
public interface BandSink {
    /** The rows in each band; the last of a frame may have fewer. */
    int bandHeight();

    /** Takes the next band's values, and keeps the array. The record is that of its frame. */
    void add(byte[] band, FrameRecord frame);

    /** Writes what remains. Returns the PSNR, if the target is lossy. */
    OptionalDouble finish();
}
