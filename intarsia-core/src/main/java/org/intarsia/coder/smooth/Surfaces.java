package org.intarsia.coder.smooth;

import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;

/**
 * The polynomials of a partition's regions, painted.
 *
 * @param channels those of a {@code Signal}
 * @param step the quantiser's step for a change of unit norm
 */
public record Surfaces(float[][] channels, double step) {
    public static Surfaces read(BitCoder coder, Layout layout, CodedPartition partition) {
        SurfaceHeader header = new SurfaceHeader(0, 0, false).code(coder);
        return new SurfaceSyntax(layout, partition, header).code(coder, (walk, code) -> {});
    }
}
