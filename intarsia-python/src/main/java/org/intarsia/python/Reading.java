package org.intarsia.python;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.Inspection;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.PacketCount;
import org.intarsia.SampleType;

/** The calls that read coded files. Samples go out in bands, so the heap never holds a whole array. */
final class Reading {
    private static final int BAND_BYTES = 1 << 25;

    private final Connection connection;
    private final OpenFiles files;

    /** Every {@code step}th of so many rows or columns. */
    private record Span(int start, int count, int step) {
        static Span of(Fields fields) {
            return new Span(fields.integer(), fields.integer(), fields.integer());
        }

        /** The rows or columns that the first few reach over. */
        int extent(int taken) {
            return (taken - 1) * step + 1;
        }
    }

    private interface Use {
        void with(OpenFiles.Entry file) throws IOException;
    }

    Reading(Connection connection, OpenFiles files) {
        this.connection = connection;
        this.files = files;
    }

    /** Sends the layout, the samples, and an empty reply. */
    void decode(Fields call) throws IOException {
        Keywords keywords = new Keywords(call.list());
        try (ArrayReader reader = reader(call, keywords)) {
            ArrayLayout layout = reader.layout();
            Span rows = new Span(0, layout.height(), 1);
            Span columns = new Span(0, layout.width(), 1);
            checkSize(layout, layout.frames(), rows, columns, keywords.limits().maxPixels());
            connection.send(
                    Connection.FIELDS,
                    Descriptions.of(layout),
                    reader.metadata().has(Metadata.Kind.WHITE_IS_ZERO));
            send(reader, IntStream.range(0, layout.frames()).toArray(), rows, columns);
        }
    }

    void open(Fields call) throws IOException {
        String key = call.text();
        Keywords keywords = new Keywords(call.list());
        try (OpenFiles.Entry file =
                files.add(key, reader(call, keywords), keywords.limits().maxPixels())) {
            ArrayReader reader = file.reader;
            tellDamage(reader);
            connection.send(
                    Connection.FIELDS,
                    Descriptions.of(reader.layout()),
                    Descriptions.sharedOf(reader),
                    reader.groupLength());
        }
    }

    void read(Fields call) throws IOException {
        using(call.text(), file -> {
            int[] frames = call.list().integers();
            Span rows = Span.of(call.list());
            Span columns = Span.of(call.list());
            checkSize(file.reader.layout(), frames.length, rows, columns, file.maxPixels);
            connection.send(Connection.FIELDS);
            send(file.reader, frames, rows, columns);
        });
    }

    void describeFrame(Fields call) throws IOException {
        using(
                call.text(),
                file -> connection.send(Connection.FIELDS, Descriptions.of(file.reader.frameInfo(call.integer()))));
    }

    void close(Fields call) throws IOException {
        files.remove(call.text());
        connection.send(Connection.FIELDS);
    }

    void inspect(Fields call) throws IOException {
        try (ArrayReader reader = reader(call, new Keywords(call.list()))) {
            Inspection file = reader.inspect();
            boolean unsigned = reader.layout().type() == SampleType.UINT64;
            Map<String, Long> labels = new LinkedHashMap<>();
            file.labelAreas()
                    .forEach((label, area) ->
                            labels.put(unsigned ? Long.toUnsignedString(label) : label.toString(), area));
            PacketCount packets = file.packets();
            tellDamage(reader);
            connection.send(
                    Connection.FIELDS,
                    Descriptions.of(reader.layout()),
                    Descriptions.sharedOf(reader),
                    List.of(reader.length(), reader.groupLength(), file.tileCount(), file.regionCount()),
                    file.coders(),
                    file.layers(),
                    labels,
                    List.of(packets.size(), packets.sent(), packets.received(), packets.damaged(), packets.foreign()));
        }
    }

    private void using(String key, Use use) throws IOException {
        try (OpenFiles.Entry file = files.find(key)) {
            if (file == null) {
                connection.send(Connection.ERROR, "closed", key);
            } else {
                use.with(file);
            }
        }
    }

    /** A path, or else the file's own bytes. */
    private static ArrayReader reader(Fields call, Keywords keywords) throws IOException {
        String path = call.text();
        return path.isEmpty()
                ? ArrayReader.open(call.bytes(), keywords.toDecode())
                : ArrayReader.open(Path.of(path), keywords.toDecode());
    }

    private static void checkSize(ArrayLayout layout, int frames, Span rows, Span columns, long maxPixels)
            throws IntarsiaException {
        int weight = (layout.channels() + 3) / 4;
        if ((double) frames * rows.count() * columns.count() * weight > (double) maxPixels) {
            throw new IntarsiaException("its " + (frames == 1 ? "" : frames + " frames of ") + columns.count() + "x"
                    + rows.count() + " pixels are over the limit of " + maxPixels);
        }
    }

    private void send(ArrayReader reader, int[] frames, Span rows, Span columns) throws IOException {
        int pixelBytes = reader.layout().pixelBytes();
        int width = columns.extent(columns.count());
        int bandRows = (int) Math.max(1, BAND_BYTES / ((long) width * pixelBytes) / rows.step());
        for (int frame : frames) {
            for (int done = 0; done < rows.count(); done += bandRows) {
                int count = Math.min(bandRows, rows.count() - done);
                byte[] band = reader.read(
                        frame, columns.start(), rows.start() + done * rows.step(), width, rows.extent(count));
                int length = count * columns.count() * pixelBytes;
                for (int at = 0; length < band.length && at < length; at += pixelBytes) {
                    int pixel = at / pixelBytes;
                    int from = pixel / columns.count() * rows.step() * width + pixel % columns.count() * columns.step();
                    System.arraycopy(band, from * pixelBytes, band, at, pixelBytes);
                }
                connection.send(Connection.DATA, band, 0, length);
            }
        }
        tellDamage(reader);
        connection.send(Connection.FIELDS);
    }

    /** Other notices are about metadata, which does not go out with samples. */
    private void tellDamage(ArrayReader reader) throws IOException {
        for (Notice notice : reader.notices()) {
            if (notice.effect() == Notice.Effect.DAMAGED) {
                connection.send(Connection.NOTICE, notice.message());
            }
        }
    }
}
