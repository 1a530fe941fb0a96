package org.intarsia.imageio.tiff.description;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.Metadata;
import org.intarsia.Notice;

/** tifffile's JSON, or its older "shape=(...)", which gives the shape of the NumPy array that was saved. */
record Shaped(String text, int[] shape) implements StackDescription {
    private static final int MAX_AXES = 32;
    private static final Pattern SHAPE = Pattern.compile("(?:\"shape\": ?\\[|^shape=\\()([0-9, ]*+)[])]");
    private static final Pattern AXES = Pattern.compile("(, ?)?\"axes\": ?\"([A-Z]*+)\"");
    private static final Pattern TRUNCATED = Pattern.compile("(\"truncated\": ?)true");
    private static final Pattern PUNCTUATION = Pattern.compile("[{}, ]*+(\"truncated\": ?true)?[{}, ]*+");

    static Optional<StackDescription> of(String text) {
        Matcher found = SHAPE.matcher(text);
        if (!(text.startsWith("{") || text.startsWith("shape=")) || !found.find()) {
            return Optional.empty();
        }
        int[] shape = Pattern.compile(",")
                .splitAsStream(found.group(1))
                .filter(length -> !length.isBlank())
                .limit(MAX_AXES + 1)
                .mapToInt(AxisList::count)
                .toArray();
        return shape.length > MAX_AXES ? Optional.empty() : Optional.of(new Shaped(text, shape));
    }

    /** The text for an array that its pages alone would not give back; otherwise an empty one. */
    static String make(Stack stack, Consumer<Notice> notices) {
        ArrayLayout layout = stack.layout();
        if (stack.axes().stream().anyMatch(axis -> axis.spacing() != 0)) {
            notices.accept(Notice.dropped("the spacing of the axes", "OME-TIFF cannot describe this array"));
        }
        int pageAxes = layout.channels() > 1 ? 3 : 2;
        boolean evident = layout.shape().length == pageAxes + (layout.frames() > 1 ? 1 : 0);
        if (evident && stack.axes().isEmpty()) {
            return "";
        }
        String names = names(stack);
        return "{" + shapeText(stack) + (names.isEmpty() ? "" : ", \"axes\": \"" + names + "\"") + "}";
    }

    @Override
    public long declaredFrames(long frameSamples) {
        double frames = product(shape) / frameSamples;
        return frames > 1 && frames == Math.floor(frames) ? (long) frames : 1;
    }

    @Override
    public boolean isRedundant() {
        return PUNCTUATION.matcher(SHAPE.matcher(text).replaceFirst("")).matches();
    }

    @Override
    public Optional<Stack> stack(ArrayLayout frame, int frames, boolean planar, Metadata metadata) {
        int count = shape.length;
        List<ArrayLayout> candidates = new ArrayList<>();
        int[] frameAxes = Arrays.copyOf(shape, Math.max(0, count - frame.shape().length));
        if (product(frameAxes) == frames) {
            candidates.add(frame.withFrameAxes(frameAxes));
        }
        // Fewer than two axes, or a last one of length 1.
        if (frame.channels() == 1 && product(shape) <= Integer.MAX_VALUE && (count < 2 || shape[count - 1] == 1)) {
            candidates.add(ArrayLayout.of(frame.type(), shape).withBits(frame.bits()));
        }
        return candidates.stream()
                .filter(layout -> layout.frames() == frames
                        && layout.width() == frame.width()
                        && layout.height() == frame.height())
                .map(layout -> new Stack(layout, axes(planar), planar))
                .filter(this::describes)
                .findFirst();
    }

    @Override
    public String fitted(Stack stack, Consumer<Notice> notices) {
        String whole = TRUNCATED.matcher(text).replaceFirst("$1false");
        if (describes(stack)) {
            return whole;
        }
        if (!text.startsWith("{")) {
            return make(stack, notices);
        }
        String reshaped = SHAPE.matcher(whole).replaceFirst(shapeText(stack));
        String unnamed = "Q".repeat(stack.layout().shape().length);
        String names = names(stack);
        return AXES.matcher(reshaped).replaceFirst("$1\"axes\": \"" + (names.isEmpty() ? unnamed : names) + "\"");
    }

    private boolean describes(Stack stack) {
        return lengths(stack).equals(IntStream.of(shape).boxed().toList());
    }

    private List<Axis> axes(boolean planar) {
        Matcher found = AXES.matcher(text);
        if (!found.find() || found.group(2).length() != shape.length) {
            return List.of();
        }
        List<Axis> axes = new ArrayList<>();
        found.group(2).chars().forEach(name -> axes.add(new Axis((char) name)));
        if (planar && axes.size() >= 3) {
            axes.add(axes.remove(axes.size() - 3));
        }
        return axes;
    }

    private static String names(Stack stack) {
        return inFileOrder(stack, stack.axes()).stream()
                .map(axis -> "" + axis.name())
                .collect(Collectors.joining());
    }

    private static String shapeText(Stack stack) {
        return "\"shape\": " + lengths(stack);
    }

    private static List<Integer> lengths(Stack stack) {
        return inFileOrder(stack, IntStream.of(stack.layout().shape()).boxed().toList());
    }

    /** In a planar file the channels come before the rows. */
    private static <T> List<T> inFileOrder(Stack stack, List<T> perAxis) {
        List<T> ordered = new ArrayList<>(perAxis);
        if (stack.planar() && ordered.size() >= 3) {
            ordered.add(ordered.size() - 3, ordered.remove(ordered.size() - 1));
        }
        return ordered;
    }

    private static double product(int[] lengths) {
        return IntStream.of(lengths).asDoubleStream().reduce(1, (a, b) -> a * b);
    }
}
