package org.intarsia.imageio.tiff.description;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.Metadata;
import org.intarsia.Notice;

/** A description that follows one of the conventions. Its text has one character for each byte. */
public sealed interface StackDescription permits ImageJ, Ome, Shaped {
    /** Nothing for free text. */
    static Optional<StackDescription> of(byte[] block) {
        String text = new String(block, ISO_8859_1);
        return ImageJ.of(text).or(() -> Shaped.of(text)).or(() -> Ome.of(text));
    }

    /**
     * The description that a file with this layout needs on its first page, which may be empty. One that came with the
     * array is kept, and corrected if the array has since been cut.
     */
    static byte[] toWrite(Metadata metadata, ArrayLayout layout, boolean planar, Consumer<Notice> notices) {
        Stack stack = Stack.of(layout, metadata.axes(), planar);
        byte[] given = metadata.get(Metadata.Kind.DESCRIPTION).orElse(new byte[0]);
        Optional<StackDescription> convention = of(given);
        if (convention.isPresent()) {
            return convention.get().fitted(stack, notices).getBytes(ISO_8859_1);
        }
        String made = Ome.holds(stack) ? Ome.make(stack) : Shaped.make(stack, notices);
        if (given.length > 0 && !made.isEmpty()) {
            notices.accept(Notice.dropped("the array's shape and axes", "the TIFF's description holds other text"));
        }
        return given.length > 0 ? given : made.getBytes(ISO_8859_1);
    }

    /** How many frames it counts, if all may follow the first without directories; otherwise 1. */
    long declaredFrames(long frameSamples);

    /** The array that it makes of so many frames, unless it describes something else. */
    Optional<Stack> stack(ArrayLayout frame, int frames, boolean planar, Metadata metadata);

    /** The text, made true of an array. */
    String fitted(Stack stack, Consumer<Notice> notices);

    /** Whether it says nothing but the shape, which the array itself keeps. */
    default boolean isRedundant() {
        return false;
    }

    /** Whether it states that the file has the high byte first. */
    default boolean isBigEndian() {
        return false;
    }

    /**
     * An array as a TIFF holds it.
     *
     * @param axes one for each of the layout's, or none
     */
    record Stack(ArrayLayout layout, List<Axis> axes, boolean planar) {
        /** A frame that was taken out of an array still has all of its axes; the last ones are its own. */
        static Stack of(ArrayLayout layout, List<Axis> axes, boolean planar) {
            int surplus = axes.size() - layout.shape().length;
            return new Stack(layout, surplus < 0 ? List.of() : axes.subList(surplus, axes.size()), planar);
        }
    }
}
