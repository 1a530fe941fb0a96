package org.intarsia.cli.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.Inspection;
import org.intarsia.PacketCount;
import org.intarsia.SampleType;

/** What a coded file holds, for people and for scripts. */
public record Description(String name, Inspection file, int groupLength, List<String> frameNames) {
    private static final int LABELS_SHOWN = 12;

    public String toJson() {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", name);
        facts.put("width", file.width());
        facts.put("height", file.height());
        facts.put("channels", file.channels());
        facts.put("bits", file.bits());
        facts.put("float", file.isFloat());
        facts.put("type", file.layout().type().label());
        facts.put("shape", Arrays.stream(file.layout().shape()).boxed().toList());
        facts.put("roles", file.layout().roles().stream().map(Words::nameOf).toList());
        facts.put("frames", file.layout().frames());
        facts.put("group_length", groupLength);
        facts.put("palette", paletteSize());
        facts.put("bytes", bytes());
        facts.put("bpp", bitsPerPixel());
        facts.put("tiles", file.tileCount());
        PacketCount packets = file.packets();
        if (packets.sent() > 0) {
            facts.put(
                    "packets",
                    new TreeMap<>(Map.of(
                            "size",
                            packets.size(),
                            "sent",
                            packets.sent(),
                            "received",
                            packets.received(),
                            "damaged",
                            packets.damaged(),
                            "foreign",
                            packets.foreign())));
        }
        facts.put("regions", file.regionCount());
        facts.put("coders", file.coders());
        facts.put("layers", file.layers());
        facts.put("metadata", metadata());
        file.metadata().noData().ifPresent(value -> facts.put("no_data", value));
        if (!file.metadata().axes().isEmpty()) {
            facts.put(
                    "axes",
                    file.metadata().axes().stream()
                            .map(axis -> new TreeMap<>(
                                    Map.of("name", axis.name(), "spacing", axis.spacing(), "unit", axis.unit())))
                            .toList());
        }
        if (!frameNames.isEmpty()) {
            facts.put("names", frameNames);
        }
        Map<String, Long> labels = new LinkedHashMap<>();
        file.labelAreas().forEach((label, area) -> labels.put(spelled(label), area));
        facts.put("labels", labels);
        return Json.of(facts);
    }

    public String toText() {
        Table table = new Table()
                .row("file", Words.printable(name))
                .row(file.layout().frames() > 1 ? "stack" : "picture", Words.shape(file.layout(), paletteSize()));
        addArray(table);
        table.row("size", Words.count(bytes(), "byte") + ", " + Words.fixed(bitsPerPixel(), 4) + " bpp")
                .row("tiles", Words.grouped(file.tileCount()))
                .row("regions", Words.grouped(file.regionCount()));
        if (file.packets().sent() > 0) {
            table.row("packets", Losses.of(file.packets()));
        }
        file.coders().forEach((stage, names) -> table.row(stage, String.join(", ", names)));
        if (!metadata().isEmpty()) {
            table.row("metadata", String.join(", ", metadata()));
        }
        table.row("layers", "");
        file.layers().forEach((layer, size) -> table.row("  " + layer, share(size, "byte", bytes())));
        addLabels(table);
        return table.toString();
    }

    private void addArray(Table table) {
        ArrayLayout layout = file.layout();
        if (layout.frameAxes().length > 0) {
            table.row(
                    "shape",
                    Arrays.toString(layout.shape()) + " " + layout.type().label());
            table.row("groups", "of " + Words.count(groupLength, "frame"));
        }
        if (!frameNames.isEmpty()) {
            table.row("names", Words.printable(frameNames.get(0) + " to " + frameNames.get(frameNames.size() - 1)));
        }
        StringJoiner axes = new StringJoiner(", ");
        for (Axis axis : file.metadata().axes()) {
            axes.add((axis.name() + (axis.spacing() == 0 ? "" : " " + Words.plain(axis.spacing()) + " " + axis.unit()))
                    .strip());
        }
        if (axes.length() > 0) {
            table.row("axes", Words.printable(axes.toString()));
        }
        file.metadata().noData().ifPresent(value -> table.row("no-data value", Words.printable(value)));
    }

    private String spelled(long label) {
        return file.layout().type() == SampleType.UINT64 ? Long.toUnsignedString(label) : Long.toString(label);
    }

    private void addLabels(Table table) {
        int count = file.labelAreas().size();
        if (count > 0) {
            table.row(
                    "labels", Words.grouped(count) + (count > LABELS_SHOWN ? "; the largest (--json lists all):" : ""));
            file.labelAreas().entrySet().stream()
                    .sorted(Map.Entry.<Long, Long>comparingByValue().reversed())
                    .limit(LABELS_SHOWN)
                    .forEach(label ->
                            table.row("  " + spelled(label.getKey()), share(label.getValue(), "pixel", pixels())));
        }
    }

    private static String share(long part, String unit, long whole) {
        return Words.count(part, unit) + " (" + Words.percent(part, whole) + ")";
    }

    private List<String> metadata() {
        return file.metadata().kinds().stream().map(Words::nameOf).toList();
    }

    private int paletteSize() {
        return file.palette().map(colours -> colours.length).orElse(0);
    }

    private long bytes() {
        return file.layers().values().stream().mapToLong(Long::longValue).sum();
    }

    private long pixels() {
        return (long) file.width() * file.height() * file.layout().frames();
    }

    private double bitsPerPixel() {
        return (double) Byte.SIZE * bytes() / pixels();
    }
}
