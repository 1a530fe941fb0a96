package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.PngParts.chunk;
import static org.intarsia.imageio.PngParts.data;
import static org.intarsia.imageio.PngParts.png;
import static org.intarsia.imageio.PngParts.zlib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.entropy.ByteSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tiny files that declare huge pictures, read by a JVM with 64 MB of heap. */
class SmallHeapTest {
    private static final int OVER_THE_LIMIT = 40_000;
    private static final int WITHIN_THE_LIMIT = 16_000;

    @Test
    void eachIsRefusedBeforeItIsAllocated(@TempDir Path folder) throws IOException, InterruptedException {
        List<byte[]> files = new ArrayList<>();
        for (int side : new int[] {OVER_THE_LIMIT, WITHIN_THE_LIMIT}) {
            files.addAll(declaring(side));
        }
        files.add(WebpParts.webp(WebpParts.extended(2, 1 << 24, 1 << 24), WebpParts.riff("ANMF", new byte[16])));
        files.add(png(1, 1, 8, 0, chunk("iCCP", join(text("p\0\0"), zlib(new byte[80 << 20]))), data(0, 0)));
        files.add(TiffTest.tiff(new byte[1], 258, 8, 322, 1 << 30, 323, 16, 324, 8));
        files.add(ita(1, 1, bytes(128, 6, 0xFF, 0xFF, 0xFF, 0xFF, 7, 0)));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName()));
        for (int i = 0; i < files.size(); i++) {
            command.add(Files.write(folder.resolve("file" + i), files.get(i)).toString());
        }
        Process reader = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(reader.waitFor()).as(output).isZero();
        List<String> refusals =
                output.lines().filter(line -> line.startsWith("refused")).toList();
        assertThat(refusals).hasSameSizeAs(files);
        assertThat(refusals.subList(0, declaring(1).size())).allMatch(line -> line.contains("over the limit"));
    }

    private static List<byte[]> declaring(int side) throws IOException {
        ByteBuffer jpeg = ByteBuffer.wrap(RefusalsTest.sample(Format.JPEG));
        int frame = new String(jpeg.array(), StandardCharsets.ISO_8859_1).indexOf("\377\300");
        jpeg.putShort(frame + 5, (short) side).putShort(frame + 7, (short) side);
        ByteBuffer bmp = ByteBuffer.wrap(RefusalsTest.sample(Format.BMP)).order(ByteOrder.LITTLE_ENDIAN);
        bmp.putInt(18, side).putInt(22, side);
        byte[] size = bytes(side, side >> 8, side, side >> 8);
        return List.of(
                ita(side, side, bytes(1, 0)),
                png(side, side, 8, 0, data(0, 0)),
                jpeg.array(),
                bmp.array(),
                join(text("GIF89a"), size, bytes(0, 0, 0, 0x2C, 0, 0, 0, 0), size, bytes(0, 2, 1, 0x2C, 0, 0x3B)),
                TiffTest.tiff(new byte[1], 256, side, 257, side, 258, 8, 259, 5),
                text("P5 " + side + " " + side + " 255\n."),
                text("P2 " + side + " " + side + " 255\n1"),
                text("Pf " + side + " " + side + " -1\n...."));
    }

    /** A grey picture in tiles of 1024, with these sections and a right checksum. */
    private static byte[] ita(int width, int height, byte[] sections) {
        ByteSink file = new ByteSink();
        file.write(Arrays.copyOf(Intarsia.encode(noise(1, 1, 1, 8)), 3));
        file.writeVarint(width);
        file.writeVarint(height);
        file.write(join(bytes(0x80 | (7 << 2), 15, 15), sections));
        CRC32 checksum = new CRC32();
        checksum.update(file.toArray());
        file.writeInt((int) checksum.getValue());
        return file.toArray();
    }

    static final class Reader {
        private Reader() {}

        public static void main(String[] paths) throws IOException {
            for (String path : paths) {
                byte[] file = Files.readAllBytes(Path.of(path));
                try {
                    System.out.println(
                            Format.ofContent(file).isPresent() ? PictureFiles.read(file) : Intarsia.decode(file));
                } catch (IntarsiaException refused) {
                    System.out.println("refused: " + refused.getMessage());
                }
            }
        }
    }
}
