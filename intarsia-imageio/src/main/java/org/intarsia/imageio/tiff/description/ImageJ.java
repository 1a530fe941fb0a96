package org.intarsia.imageio.tiff.description;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Resolution;

/** ImageJ's lines of key=value. Pages run through channels, then slices, then times; the resolution is per unit. */
record ImageJ(String text) implements StackDescription {
    private static final Pattern COUNTS =
            Pattern.compile("(?m)^(images|channels|slices|frames|hyperstack|mode)=.*\\R?");

    static Optional<StackDescription> of(String text) {
        return text.startsWith("ImageJ=") || text.startsWith("SCIFIO=")
                ? Optional.of(new ImageJ(text))
                : Optional.empty();
    }

    @Override
    public long declaredFrames(long frameSamples) {
        return count("images");
    }

    @Override
    public Optional<Stack> stack(ArrayLayout frame, int frames, boolean planar, Metadata metadata) {
        boolean plain = count("frames") == 1 && count("slices") == 1 && count("channels") == 1;
        // For RGB, some writers count the three samples as channels.
        boolean samples = count("channels") == frame.channels() && (long) count("frames") * count("slices") == frames;
        String unit = value("unit").orElse("");
        AxisList axes = new AxisList();
        axes.add(
                count("frames"),
                axis(
                        'T',
                        "finterval",
                        value("tunit").filter(name -> !name.equals("sec")).orElse("s")));
        axes.add(
                plain ? frames : count("slices"),
                axis('Z', "spacing", value("zunit").orElse(unit)));
        axes.add(samples ? 1 : count("channels"), new Axis('C'));
        Optional<Resolution> resolution = metadata.resolution();
        double unstated = unit.isEmpty() ? 0 : 1;
        Axis y = AxisList.axis(
                'Y',
                unstated / resolution.map(Resolution::y).orElse(1.0),
                value("yunit").orElse(unit));
        Axis x = AxisList.axis('X', unstated / resolution.map(Resolution::x).orElse(1.0), unit);
        return axes.stack(frame, frames, y, x, planar);
    }

    @Override
    public String fitted(Stack stack, Consumer<Notice> notices) {
        int frames = stack.layout().frames();
        if (count("images") == frames) {
            return text;
        }
        String rest = COUNTS.matcher(text).replaceAll("").stripTrailing() + "\n";
        return frames == 1 ? rest : rest + "images=" + frames + "\nslices=" + frames + "\n";
    }

    private Axis axis(char name, String key, String unit) {
        return AxisList.axis(name, AxisList.number(value(key).orElse("")), unit);
    }

    private int count(String key) {
        return AxisList.count(value(key).orElse(""));
    }

    private Optional<String> value(String key) {
        Matcher line = Pattern.compile("(?m)^" + key + "=(.*)").matcher(text);
        return line.find() ? Optional.of(line.group(1).strip()) : Optional.empty();
    }
}
