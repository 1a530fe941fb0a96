package org.intarsia.imageio.tiff;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.SampleArray;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Request;

/** Reads and writes arrays, and builds big-endian files field by field, with none of the product's code. */
final class Tiffs {
    private static final int ASCII = 2;
    private static final int LONG = 4;

    private record Value(int type, byte[] bytes) {}

    private final byte[] strip;
    private final SortedMap<Integer, Value> fields = new TreeMap<>();

    private Tiffs(byte[] strip) {
        this.strip = strip;
    }

    /** A page of 8-bit grey in one strip, until fields say otherwise. */
    static Tiffs page(int width, int height, byte[] strip) {
        return new Tiffs(strip)
                .with(256, width)
                .with(257, height)
                .with(258, 8)
                .with(262, 1)
                .with(279, strip.length);
    }

    static Tiffs page(int width, int height, int... strip) {
        byte[] bytes = new byte[strip.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) strip[i];
        }
        return page(width, height, bytes);
    }

    Tiffs with(int tag, int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length);
        bytes.asIntBuffer().put(numbers);
        fields.put(tag, new Value(LONG, bytes.array()));
        return this;
    }

    Tiffs with(int tag, String text) {
        fields.put(tag, new Value(ASCII, (text + "\0").getBytes(StandardCharsets.ISO_8859_1)));
        return this;
    }

    /** The file of this page and any later ones. The first strip is at byte 8, and each directory follows its strip. */
    byte[] file(Tiffs... later) {
        ByteBuffer file = ByteBuffer.allocate(1 << 16).putInt(0x4D4D002A).putInt(0);
        int link = append(file, 4);
        for (Tiffs page : later) {
            link = page.append(file, link);
        }
        byte[] bytes = new byte[file.position()];
        file.get(0, bytes);
        return bytes;
    }

    private int append(ByteBuffer file, int link) {
        if (!fields.containsKey(273)) {
            with(273, file.position());
        }
        file.put(strip);
        int value = file.position();
        fields.values().stream().filter(field -> field.bytes.length > 4).forEach(field -> file.put(field.bytes));
        file.putInt(link, file.position()).putShort((short) fields.size());
        for (var entry : fields.entrySet()) {
            byte[] bytes = entry.getValue().bytes;
            int type = entry.getValue().type;
            file.putShort(entry.getKey().shortValue())
                    .putShort((short) type)
                    .putInt(bytes.length / (type == LONG ? 4 : 1));
            if (bytes.length > 4) {
                file.putInt(value);
                value += bytes.length;
            } else {
                file.put(bytes).put(new byte[4 - bytes.length]);
            }
        }
        return file.putInt(0).position() - 4;
    }

    static ArraySource open(byte[] file, int frame, List<String> notices) throws IOException {
        return TiffReader.open(
                new MemoryChannel(file), new Request(Limits.DEFAULT, frame, notice -> notices.add(notice.message())));
    }

    static SampleArray read(byte[] file) throws IOException {
        return SampleArray.copyOf(open(file, Request.ONLY_FRAME, new ArrayList<>()));
    }

    static List<String> notices(byte[] file) throws IOException {
        List<String> notices = new ArrayList<>();
        SampleArray.copyOf(open(file, Request.ONLY_FRAME, notices));
        return notices;
    }

    static byte[] write(ArraySource array) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TiffWriter.write(array, out, Notice.IGNORE);
        return out.toByteArray();
    }

    static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(IntarsiaException.class)
                .hasMessageContaining(cause);
    }
}
