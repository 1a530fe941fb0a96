package org.intarsia.coder.rbf;

import java.util.List;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;

/**
 * What a stream states before its samples. The kernel is only named, since the stencil holds the weights.
 *
 * @param noData {@link Pass#NONE} if there is no such value
 */
public record RbfHeader(RadialKernel kernel, Stencil stencil, int bound, int noData) {
    private static final List<RadialKernel> KERNELS = List.of(
            RadialKernel.LINEAR,
            RadialKernel.CUBIC,
            RadialKernel.WYVILL,
            RadialKernel.WYVILL2,
            RadialKernel.COSINE,
            RadialKernel.QUADRATIC);

    static RbfHeader read(BitCoder coder, Layout layout) {
        RadialKernel kernel = KERNELS.get(coder.codeUniform(0, KERNELS.size()));
        Stencil stencil = Stencil.read(coder);
        int bound = codeOptional(coder, 0, 0, layout);
        return new RbfHeader(kernel, stencil, bound, codeOptional(coder, 0, Pass.NONE, layout));
    }

    public void write(BitCoder coder, Layout layout) {
        coder.codeUniform(KERNELS.indexOf(kernel), KERNELS.size());
        stencil.write(coder);
        codeOptional(coder, bound, 0, layout);
        codeOptional(coder, noData, Pass.NONE, layout);
    }

    private static int codeOptional(BitCoder coder, int value, int absent, Layout layout) {
        return coder.codeBits(value == absent ? 0 : 1, 1) == 1 ? coder.codeBits(value, layout.bits()) : absent;
    }
}
