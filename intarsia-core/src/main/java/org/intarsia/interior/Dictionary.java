package org.intarsia.interior;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.intarsia.interior.basis.BasisKind;
import org.intarsia.interior.basis.Shape;

/** Gives each piece its functions. Most pieces of a large region are whole squares, which share theirs. */
final class Dictionary {
    private final int families;
    private final Function<Shape, Functions> maker;
    private final Map<Integer, Functions> ofSquares = new HashMap<>();

    private Dictionary(int families, Function<Shape, Functions> maker) {
        this.families = families;
        this.maker = maker;
    }

    static Dictionary ofBasis(BasisKind kind) {
        return new Dictionary(1, shape -> new BasisFunctions(kind, shape));
    }

    static Dictionary ofPursuit() {
        return new Dictionary(PursuitFunctions.FAMILIES, PursuitFunctions::new);
    }

    int families() {
        return families;
    }

    Functions on(Shape shape) {
        return shape.isRectangle() && shape.width() == shape.height() && Integer.bitCount(shape.width()) == 1
                ? ofSquares.computeIfAbsent(shape.width(), side -> maker.apply(shape))
                : maker.apply(shape);
    }
}
