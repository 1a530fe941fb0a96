package org.intarsia.imageio.tiff.colour;

import java.util.function.UnaryOperator;
import org.intarsia.ArrayLayout;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.jspecify.annotations.Nullable;

/**
 * What a page's stored samples become.
 *
 * @param marks the blocks that let a writer store them the same way again
 * @param conversion from the stored pixels to those of the layout; it may change its argument
 */
public record Interpretation(
        ArrayLayout layout, int @Nullable [] palette, Metadata marks, UnaryOperator<byte[]> conversion) {
    static Interpretation asStored(ArrayLayout layout) {
        return new Interpretation(layout, null, Metadata.NONE, UnaryOperator.identity());
    }

    Interpretation then(ArrayLayout result, UnaryOperator<byte[]> step) {
        return new Interpretation(result, palette, marks, samples -> step.apply(conversion.apply(samples)));
    }

    Interpretation marked(Kind kind, byte... block) {
        return new Interpretation(layout, palette, marks.with(kind, block), conversion);
    }

    Interpretation withPalette(int[] colours) {
        return new Interpretation(layout, colours, marks, conversion);
    }
}
