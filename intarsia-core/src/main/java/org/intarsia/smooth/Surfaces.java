package org.intarsia.smooth;

import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;
import org.intarsia.surface.Signal;

/**
 * The polynomials of a partition's regions, painted.
 *
 * @param channels those of a {@link Signal}
 * @param step the quantiser's step for a change of unit norm
 */
public record Surfaces(float[][] channels, double step) {
    public static Surfaces read(BitCoder coder, Layout layout, CodedPartition partition) {
        SurfaceHeader header = new SurfaceHeader(0, 0, false).code(coder);
        return new SurfaceSyntax(layout, partition, header).code(coder, (walk, code) -> {});
    }
}
