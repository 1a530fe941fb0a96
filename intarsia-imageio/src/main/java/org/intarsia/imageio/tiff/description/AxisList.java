package org.intarsia.imageio.tiff.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.imageio.tiff.description.StackDescription.Stack;

/** Gathers the axes that count a stack's frames, slowest first. One of length 1 is left out, as tifffile does. */
final class AxisList {
    private static final int MAX_UNIT_LENGTH = 32;

    /** Micrometres in UTF-8 with either letter mu, in Latin-1, and as XML and ImageJ escape them. */
    private static final Set<String> MICROMETRES = Set.of(
            "micron", "microns", "\302\265m", "\316\274m", "\265m", "&#181;m", "&#xB5;m", "\\u00B5m", "\\u00b5m");

    private final List<Integer> lengths = new ArrayList<>();
    private final List<Axis> axes = new ArrayList<>();
    private double frames = 1;

    /** An axis whose spacing and unit are as some text gives them. */
    static Axis axis(char name, double spacing, String unit) {
        if (!(spacing > 0 && spacing < Double.POSITIVE_INFINITY)) {
            return new Axis(name);
        }
        return new Axis(name, spacing, MICROMETRES.contains(unit) ? "um" : unit.length() > MAX_UNIT_LENGTH ? "" : unit);
    }

    /** The number in a text, or 0. */
    static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException malformed) {
            return 0;
        }
    }

    /** The count in a text, which is at least 1. */
    static int count(String text) {
        return Math.max(1, (int) number(text));
    }

    void add(int length, Axis axis) {
        if (length > 1) {
            lengths.add(length);
            axes.add(axis);
            frames *= length;
        }
    }

    /** The stack, if the axes count just so many frames. */
    Optional<Stack> stack(ArrayLayout frame, int expected, Axis y, Axis x, boolean planar) {
        if (frames != expected) {
            return Optional.empty();
        }
        List<Axis> all = new ArrayList<>(axes);
        all.add(y);
        all.add(x);
        if (frame.hasChannelAxis()) {
            all.add(new Axis('S'));
        }
        int[] frameAxes = lengths.stream().mapToInt(Integer::intValue).toArray();
        return Optional.of(new Stack(frame.withFrameAxes(frameAxes), all, planar));
    }
}
