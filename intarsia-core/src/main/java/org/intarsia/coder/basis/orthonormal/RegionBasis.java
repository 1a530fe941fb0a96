package org.intarsia.coder.basis.orthonormal;

import java.util.ArrayList;
import java.util.List;

/** Orthonormal functions on a shape, from the constant up, each made when it is first needed. */
public final class RegionBasis {
    private final PixelSet shape;
    private final Generator generator;
    private final int[] candidates;
    private final List<double[]> functions = new ArrayList<>();
    private int tried;

    /** Of the {@code most} lowest pairs of degrees, those that depend on earlier ones are left out. */
    public RegionBasis(BasisKind kind, PixelSet shape, int most) {
        this.shape = shape;
        this.generator = kind.on(shape);
        this.candidates = Frequencies.lowest(shape.width(), shape.height(), most);
    }

    /** Whether there is a function with this index. */
    public boolean has(int index) {
        while (functions.size() <= Math.min(index, shape.area() - 1) && tried < candidates.length) {
            int degrees = candidates[tried++];
            double[] function = generator.next(degrees % shape.width(), degrees / shape.width());
            if (function != null) {
                functions.add(function);
            }
        }
        return index < functions.size();
    }

    /** A function that the basis {@link #has}, at each pixel. The array is shared and must not be changed. */
    public double[] get(int index) {
        return functions.get(index);
    }
}
