package org.intarsia.golden;

import static org.intarsia.ArrayFixtures.discs;
import static org.intarsia.ArrayFixtures.texture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.intarsia.ArrayFixtures;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayWriter;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;

/** Adds the golden arrays that a folder lacks: {@code GoldenArrayWriter FOLDER}. It never replaces one. */
record GoldenArrayWriter(Path folder) {
    private static final EncodeOptions EXACT = EncodeOptions.lossless();
    private static final ArrayLayout VOLUME = ArrayLayout.of(SampleType.UINT8, 4, 44, 56);
    private static final ArrayLayout SMALL = ArrayLayout.of(SampleType.UINT8, 3, 12, 16);

    public static void main(String[] arguments) throws IOException {
        GoldenArrayWriter writer = new GoldenArrayWriter(Path.of(arguments[0]));
        writer.addTypes();
        writer.addCoders();
        writer.addFraming();
    }

    private void addTypes() throws IOException {
        for (SampleType type : SampleType.values()) {
            int spare = Long.SIZE - type.bits();
            add(
                    type.label(),
                    SMALL.withType(type),
                    (f, x, y, c) -> ((x + y + f) / 5 * 0x9E3779B97F4A7C15L) >>> spare,
                    EXACT);
        }
        ArrayLayout wide = SMALL.withType(SampleType.INT64);
        add("offset-8", wide, (f, x, y, c) -> texture(f, x, y, c) - 1000, EXACT);
        add("offset-16", wide, (f, x, y, c) -> 99 * texture(f, x, y, c) + (1L << 60), EXACT);
        add("offset-32", wide, (f, x, y, c) -> -999_999 * texture(f, x, y, c), EXACT);
        add("halves", wide, (f, x, y, c) -> (x - y + f) * 0x0101_0101_0101L * x, EXACT);
        add("fewer-bits", SMALL.withType(SampleType.INT16).withBits(12), (f, x, y, c) -> 99L * (x - y), EXACT);
        add("scalar", ArrayLayout.of(SampleType.INT8), (f, x, y, c) -> -7, EXACT);
        add("row", ArrayLayout.of(SampleType.UINT16, 9), (f, x, y, c) -> x, EXACT);
        add(
                "roles",
                ArrayLayout.ofFrame(SampleType.UINT8, 9, 7, 10).withRoles(GoldenArraysTest.roles()),
                ArrayFixtures::texture,
                EXACT);
    }

    private void addCoders() throws IOException {
        for (int effort : List.of(1, 3, 5, 9)) {
            EncodeOptions options = EXACT.withEffort(effort);
            add("labels-e" + effort, VOLUME, discs(label -> label), options);
            add(
                    "moving-labels-e" + effort,
                    VOLUME,
                    (f, x, y, c) -> discs(label -> label).at(0, x + 3 * f, y + 2 * f, 0) * (1 + x / 30),
                    options);
            add(
                    "depth-e" + effort,
                    SMALL.withType(SampleType.UINT16),
                    (f, x, y, c) -> x == y ? 0 : 9 * texture(f, x, y, c),
                    options);
            add(
                    "float32-e" + effort,
                    SMALL.withType(SampleType.FLOAT32),
                    (f, x, y, c) -> Float.floatToIntBits(1 + 0.013f * x + 0.007f * y * f),
                    options);
            add(
                    "float64-e" + effort,
                    SMALL.withType(SampleType.FLOAT64),
                    (f, x, y, c) -> Double.doubleToLongBits(texture(f, x, y, c) / 10.0),
                    options);
            add(
                    "float16-e" + effort,
                    SMALL.withType(SampleType.FLOAT16),
                    (f, x, y, c) -> 0x3C00 + texture(f, x, y, c),
                    options);
        }
        add("repeated-frames", VOLUME, (f, x, y, c) -> discs(label -> label).at(f / 2, x, y, 0), EXACT);
        add(
                "many-labels",
                VOLUME.withType(SampleType.UINT16),
                (f, x, y, c) -> 7L * ((x + f) / 3 + 20 * (y / 2)) % 401,
                EXACT);
        ArrayLayout clip = ArrayLayout.of(SampleType.UINT8, 2, 24, 32, 4);
        add("lossy", clip, ArrayFixtures::texture, EncodeOptions.quality(40).withNoData(120));
        add("bounded", SMALL.withType(SampleType.INT32), ArrayFixtures::texture, EncodeOptions.maxError(3));
    }

    private void addFraming() throws IOException {
        add(
                "chunks",
                ArrayLayout.of(SampleType.UINT8, 2, 2, 70, 80),
                discs(label -> label),
                EXACT.withGroupLength(3).withTileSize(64));
        SampleArray named = ArrayFixtures.of(VOLUME, discs(label -> label)).withFrameInfos(GoldenArraysTest.records());
        add("records", Intarsia.encodeArray(named, EXACT.withGroupLength(3)));
        // Only an array that outgrows the writer's window is written open-ended.
        ArrayLayout frame = ArrayLayout.ofFrame(SampleType.INT64, 512, 512, 1);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ArrayWriter writer = ArrayWriter.appending(
                file, frame, FrameInfo.NONE, EXACT.withEffort(1).withGroupLength(16));
        for (int number = 0; number < 17; number++) {
            long label = number;
            writer.writeFrame(
                    ArrayFixtures.of(frame, (f, x, y, c) -> y > 100 ? label : 0).toBytes());
        }
        writer.finish();
        add("open-ended", file.toByteArray());
    }

    private void add(String name, ArrayLayout layout, ArrayFixtures.Formula formula, EncodeOptions options)
            throws IOException {
        add(name, Intarsia.encodeArray(ArrayFixtures.of(layout, formula), options));
    }

    private void add(String name, byte[] file) throws IOException {
        String path = "v2/array-" + name + ".ita";
        if (!Files.exists(folder.resolve(path))) {
            Files.createDirectories(folder.resolve("v2"));
            Files.write(folder.resolve(path), file);
            String line = GoldenArraysTest.line(path, Intarsia.decodeArray(file, DecodeOptions.DEFAULT));
            Files.write(
                    folder.resolve(GoldenArraysTest.INDEX),
                    List.of(line),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }
}
