package org.intarsia.imageio.tiff.description;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.SampleType;

/**
 * OME-XML. It is searched and edited as text, so that all else in it stays byte for byte and no entity is resolved.
 *
 * @param pixels the attributes of each image's Pixels element
 */
record Ome(String text, List<Map<String, String>> pixels) implements StackDescription {
    private static final Pattern ROOT = element("OME");
    private static final Pattern PIXELS = element("Pixels");
    private static final Pattern CHANNEL = element("Channel");
    private static final Pattern TIFF_DATA = element("TiffData");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s(\\w++)\\s*+=\\s*+[\"']([^\"']*+)");
    private static final Pattern ORDER = Pattern.compile("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)");
    private static final Pattern SIZE = Pattern.compile("(\\sSize([XY])\\s*+=\\s*+[\"'])\\d++");
    private static final String FRAME_AXES = "CZT";
    private static final Set<String> LENGTHS = Set.of("m", "cm", "mm", "um", "nm");
    private static final Set<String> TIMES = Set.of("h", "min", "s", "ms", "us", "ns");

    static Optional<StackDescription> of(String text) {
        return text.stripLeading().startsWith("<") && ROOT.matcher(text).find()
                ? Optional.of(new Ome(text, attributes(PIXELS, text)))
                : Optional.empty();
    }

    /** Whether an array has a spacing to tell, and OME has its type and axes. */
    static boolean holds(Stack stack) {
        return isExpressible(stack) && stack.axes().stream().anyMatch(axis -> axis.spacing() != 0);
    }

    static String make(Stack stack) {
        ArrayLayout layout = stack.layout();
        int[] lengths = layout.frameAxes();
        StringBuilder order = new StringBuilder("XY");
        Map<Character, Integer> sizes = new HashMap<>();
        for (int i = lengths.length - 1; i >= 0; i--) {
            order.append(stack.axes().get(i).name());
            sizes.put(stack.axes().get(i).name(), lengths[i]);
        }
        FRAME_AXES.chars().filter(name -> !sizes.containsKey((char) name)).forEach(order::appendCodePoint);
        int channels = sizes.getOrDefault('C', 1);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?><OME xmlns=\"http://www.openmicroscopy.org/Schemas/OME/2016-06\">"
                + "<Image ID=\"Image:0\"><Pixels ID=\"Pixels:0\""
                + attribute("DimensionOrder", order)
                + attribute("Type", typeOf(layout))
                + attribute("SizeX", layout.width())
                + attribute("SizeY", layout.height())
                + attribute("SizeZ", sizes.getOrDefault('Z', 1))
                + attribute("SizeC", (long) channels * layout.channels())
                + attribute("SizeT", sizes.getOrDefault('T', 1))
                + stack.axes().stream().map(Ome::spacing).collect(Collectors.joining())
                + ">"
                + IntStream.range(0, channels)
                        .mapToObj(c -> "<Channel" + attribute("ID", "Channel:0:" + c)
                                + attribute("SamplesPerPixel", layout.channels()) + "/>")
                        .collect(Collectors.joining())
                + "<TiffData IFD=\"0\"" + attribute("PlaneCount", layout.frames()) + "/></Pixels></Image></OME>";
    }

    @Override
    public long declaredFrames(long frameSamples) {
        return 1;
    }

    @Override
    public boolean isBigEndian() {
        return pixels.stream()
                .anyMatch(image -> image.getOrDefault("BigEndian", "").equals("true"));
    }

    @Override
    public Optional<Stack> stack(ArrayLayout frame, int frames, boolean planar, Metadata metadata) {
        String order = pixels.size() == 1 ? pixels.get(0).getOrDefault("DimensionOrder", "") : "";
        if (!ORDER.matcher(order).matches() || !hasPagesInOrder(order, frame.channels())) {
            return Optional.empty();
        }
        AxisList axes = new AxisList();
        for (int i = order.length() - 1; i >= 2; i--) {
            axes.add(length(pixels.get(0), order.charAt(i), frame.channels()), axis(order.charAt(i)));
        }
        return axes.stack(frame, frames, axis('Y'), axis('X'), planar);
    }

    @Override
    public String fitted(Stack stack, Consumer<Notice> notices) {
        ArrayLayout layout = stack.layout();
        if (pixels.isEmpty()) {
            return text;
        }
        if (pagesNeeded() == layout.frames()) {
            return PIXELS.matcher(text)
                    .replaceAll(tag -> Matcher.quoteReplacement(SIZE.matcher(tag.group())
                            .replaceAll(
                                    size -> "$1" + (size.group(2).equals("X") ? layout.width() : layout.height()))));
        }
        notices.accept(Notice.dropped("the OME description", "it is of other pages than these; their spacing is kept"));
        if (layout.shape().length == 2 && stack.axes().isEmpty()) {
            Stack plane = new Stack(layout, List.of(axis('Y'), axis('X')), false);
            return holds(plane) ? make(plane) : "";
        }
        return holds(stack) ? make(stack) : Shaped.make(stack, notices);
    }

    /** In a set of several files, each usually has as many pages as the fullest. */
    private double pagesNeeded() {
        List<Map<String, String>> blocks = attributes(TIFF_DATA, text);
        if (blocks.stream().anyMatch(block -> block.containsKey("IFD") || block.containsKey("PlaneCount"))) {
            return blocks.stream()
                    .mapToDouble(block -> number(block, "IFD") + Math.max(1, number(block, "PlaneCount")))
                    .max()
                    .orElse(0);
        }
        int samples = attributes(CHANNEL, text).stream()
                .mapToInt(channel -> AxisList.count(channel.getOrDefault("SamplesPerPixel", "")))
                .findFirst()
                .orElse(1);
        return pixels.stream()
                .mapToDouble(image -> (double) length(image, 'Z', samples)
                        * length(image, 'T', samples)
                        * length(image, 'C', samples))
                .sum();
    }

    /** A TiffData element may put any plane on any page. */
    private boolean hasPagesInOrder(String order, int samples) {
        return attributes(TIFF_DATA, text).stream().allMatch(block -> {
            double page = 0;
            for (int i = order.length() - 1; i >= 2; i--) {
                page = page * length(pixels.get(0), order.charAt(i), samples)
                        + number(block, "First" + order.charAt(i));
            }
            return page == number(block, "IFD");
        });
    }

    private Axis axis(char name) {
        String key = keyOf(name);
        Map<String, String> image = pixels.get(0);
        return AxisList.axis(name, number(image, key), image.getOrDefault(key + "Unit", name == 'T' ? "s" : "um"));
    }

    private static String spacing(Axis axis) {
        if (axis.spacing() <= 0 || "XYZT".indexOf(axis.name()) < 0) {
            return "";
        }
        boolean known = (axis.name() == 'T' ? TIMES : LENGTHS).contains(axis.unit());
        String unit = known ? axis.unit().replace("u", "&#181;") : axis.name() == 'T' ? "s" : "reference frame";
        return attribute(keyOf(axis.name()), axis.spacing()) + attribute(keyOf(axis.name()) + "Unit", unit);
    }

    private static boolean isExpressible(Stack stack) {
        ArrayLayout layout = stack.layout();
        int[] lengths = layout.frameAxes();
        if (typeOf(layout).isEmpty() || stack.axes().size() != lengths.length + (layout.channels() > 1 ? 3 : 2)) {
            return false;
        }
        return IntStream.range(0, lengths.length)
                        .filter(i -> lengths[i] > 1)
                        .map(i -> FRAME_AXES.indexOf(stack.axes().get(i).name()))
                        .filter(index -> index >= 0)
                        .distinct()
                        .count()
                == lengths.length;
    }

    /** Empty if OME has no such type. */
    private static String typeOf(ArrayLayout layout) {
        SampleType type = layout.type();
        return switch (type) {
            case BOOL -> "bit";
            case FLOAT32 -> "float";
            case FLOAT64 -> "double";
            case FLOAT16, INT64, UINT64 -> "";
            default -> type.label();
        };
    }

    private static String keyOf(char axis) {
        return axis == 'T' ? "TimeIncrement" : "PhysicalSize" + axis;
    }

    /** SizeC counts the samples of a pixel too. */
    private static int length(Map<String, String> image, char axis, int samples) {
        return Math.max(1, (int) number(image, "Size" + axis) / (axis == 'C' ? samples : 1));
    }

    private static double number(Map<String, String> attributes, String name) {
        return AxisList.number(attributes.getOrDefault(name, ""));
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static List<Map<String, String>> attributes(Pattern element, String text) {
        return element.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(Ome::attributesOf)
                .toList();
    }

    private static Map<String, String> attributesOf(String tag) {
        Map<String, String> attributes = new HashMap<>();
        ATTRIBUTE.matcher(tag).results().forEach(found -> attributes.put(found.group(1), found.group(2)));
        return attributes;
    }

    private static Pattern element(String name) {
        return Pattern.compile("<(?:\\w++:)?" + name + "(?=[\\s/>])[^<>]*+");
    }
}
