package org.intarsia.coder.basis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.basis.orthonormal.PixelSet;

/** Gives each piece its functions. Most pieces of a large region are whole squares, which share theirs. */
public final class Dictionary {
    private final int families;
    private final Function<PixelSet, Functions> maker;
    private final Map<Integer, Functions> ofSquares = new HashMap<>();

    private Dictionary(int families, Function<PixelSet, Functions> maker) {
        this.families = families;
        this.maker = maker;
    }

    public static Dictionary ofBasis(BasisKind kind) {
        return new Dictionary(1, shape -> new BasisFunctions(kind, shape));
    }

    public static Dictionary ofPursuit() {
        return new Dictionary(PursuitFunctions.FAMILIES, PursuitFunctions::new);
    }

    int families() {
        return families;
    }

    public Functions on(PixelSet shape) {
        return shape.isRectangle() && shape.width() == shape.height() && Integer.bitCount(shape.width()) == 1
                ? ofSquares.computeIfAbsent(shape.width(), side -> maker.apply(shape))
                : maker.apply(shape);
    }
}
