package org.intarsia.imageio.plugin;

import java.util.Optional;
import javax.imageio.metadata.IIOInvalidTreeException;
import org.intarsia.Metadata;
import org.intarsia.Resolution;
import org.intarsia.Resolution.Unit;
import org.w3c.dom.Element;

/** A resolution as the standard tree has it: a pixel's sides in millimetres, or 0 if unknown, and their ratio. */
record PixelSize(float width, float height, float aspect) {
    static final String WIDTH = "HorizontalPixelSize";
    static final String HEIGHT = "VerticalPixelSize";
    static final String ASPECT = "PixelAspectRatio";

    private static final double INCH = 25.4;
    private static final double METRE = 1000;

    /** A few roundings to a float. */
    private static final double TOLERANCE = 1e-6;

    static PixelSize of(Metadata blocks) {
        Resolution stated =
                blocks.resolution().orElse(new Resolution(1, 1, Unit.NONE)).in(Unit.METRE);
        double length = stated.unit() == Unit.METRE ? METRE : 0;
        return new PixelSize(
                (float) (length / stated.x()), (float) (length / stated.y()), (float) (stated.y() / stated.x()));
    }

    /** The blocks with the resolution that a tree gives. One that the tree only repeats keeps its unit and its digits. */
    static Metadata merged(Metadata blocks, Element tree) throws IIOInvalidTreeException {
        PixelSize old = of(blocks);
        PixelSize given = new PixelSize(value(tree, WIDTH), value(tree, HEIGHT), value(tree, ASPECT));
        boolean repeated = (given.width == 0 && given.height == 0)
                ? given.aspect == 0 || given.aspect == old.aspect
                : given.width == old.width && given.height == old.height;
        if (repeated) {
            return blocks;
        }
        double aspect = given.aspect > 0 ? given.aspect : old.aspect;
        double width = given.width > 0 ? given.width : given.height > 0 ? given.height * aspect : old.width;
        return resolution(width, given.height > 0 ? given.height : width / aspect, aspect)
                .map(blocks::withResolution)
                .orElse(blocks);
    }

    /** Finds the whole numbers of pixels to an inch or a metre that the floats were made from. */
    private static Optional<Resolution> resolution(double width, double height, double aspect) {
        if (width == 0) {
            return Resolution.stated(1, aspect, Unit.NONE);
        }
        boolean inches = isWhole(INCH / width) && isWhole(INCH / height);
        double length = inches ? INCH : METRE;
        return Resolution.stated(tidy(length / width), tidy(length / height), inches ? Unit.INCH : Unit.METRE);
    }

    private static boolean isWhole(double count) {
        return Math.abs(count - Math.rint(count)) <= TOLERANCE * count;
    }

    private static double tidy(double count) {
        return isWhole(count) ? Math.rint(count) : count;
    }

    /** 0 if it is absent, or is no size: other plugins divide by a density of 0. */
    private static float value(Element tree, String name) throws IIOInvalidTreeException {
        if (!(tree.getElementsByTagName(name).item(0) instanceof Element node)) {
            return 0;
        }
        try {
            float value = Float.parseFloat(node.getAttribute("value"));
            return value > 0 && Float.isFinite(value) ? value : 0;
        } catch (NumberFormatException notNumber) {
            throw new IIOInvalidTreeException(name + " must be a number", notNumber, node);
        }
    }
}
