package org.intarsia.cli.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.intarsia.Inspection;
import org.intarsia.PacketCount;

/** What a coded file holds, for people and for scripts. */
public record Description(String name, Inspection file) {
    private static final int LABELS_SHOWN = 12;

    public String toJson() {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", name);
        facts.put("width", file.width());
        facts.put("height", file.height());
        facts.put("channels", file.channels());
        facts.put("bits", file.bits());
        facts.put("float", file.isFloat());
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
        facts.put("labels", file.labelAreas());
        return Json.of(facts);
    }

    public String toText() {
        Table table = new Table()
                .row("file", Words.printable(name))
                .row(
                        "picture",
                        file.width() + "x" + file.height() + " "
                                + Words.samples(file.channels(), file.bits(), file.isFloat(), paletteSize()))
                .row("size", Words.count(bytes(), "byte") + ", " + Words.fixed(bitsPerPixel(), 4) + " bpp")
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

    private void addLabels(Table table) {
        int count = file.labelAreas().size();
        if (count > 0) {
            table.row(
                    "labels", Words.grouped(count) + (count > LABELS_SHOWN ? "; the largest (--json lists all):" : ""));
            file.labelAreas().entrySet().stream()
                    .sorted(Map.Entry.<Long, Long>comparingByValue().reversed())
                    .limit(LABELS_SHOWN)
                    .forEach(label -> table.row("  " + label.getKey(), share(label.getValue(), "pixel", pixels())));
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
        return (long) file.width() * file.height();
    }

    private double bitsPerPixel() {
        return (double) Byte.SIZE * bytes() / pixels();
    }
}
