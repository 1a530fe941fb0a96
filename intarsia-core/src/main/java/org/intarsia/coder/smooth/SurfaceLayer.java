package org.intarsia.coder.smooth;

import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Planes;

/**
 * A partition with a polynomial over each region: a whole picture, or the base of one.
 *
 * @param bytes the partition and then the surfaces, which run to the end
 * @param surfaces exactly what the bytes decode to
 */
public record SurfaceLayer(byte[] bytes, CodedPartition partition, Planes surfaces) {
    /** Finishes the coder that has written the surfaces. */
    public static SurfaceLayer of(CodedPartition partition, ArithmeticEncoder coder, Planes surfaces) {
        ByteSink sink = new ByteSink();
        sink.write(partition.bytes());
        sink.write(coder.finish());
        return new SurfaceLayer(sink.toArray(), partition, surfaces);
    }
}
