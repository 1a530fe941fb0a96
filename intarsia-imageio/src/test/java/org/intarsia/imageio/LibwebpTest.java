package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.ReferencePrograms.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.webp.WebpReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** libwebp writes files over a spread of its options, and every sample must be the one that it reads back. */
class LibwebpTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-q 80",
                "-q 0 -m 0",
                "-q 100 -m 6",
                "-q 30 -f 0 -segments 1",
                "-q 10 -f 100 -sharpness 0",
                "-q 20 -f 80 -sharpness 3 -sns 100",
                "-q 5 -f 100 -sharpness 7 -segments 2",
                "-q 15 -nostrong -f 90 -sharpness 5",
                "-q 60 -af -sharp_yuv -low_memory",
                "-alpha_method 0",
                "-alpha_filter none -alpha_q 30",
                "-alpha_filter best -m 6 -exact"
            })
    void lossyFiles(String options) throws IOException {
        Random random = new Random(options.hashCode());
        int[][] sizes = {{1, 1}, {2, 19}, {33, 2}, {64, 48}, {97, 71}};
        for (int[] size : sizes) {
            compare(scene(size[0], size[1], options.contains("alpha") ? 4 : 3, 0, random), options);
        }
    }

    /** Up to 16 colours are packed several to a pixel, and up to 256 are indexed; 0 stands for any number. */
    @ParameterizedTest
    @CsvSource({
        "0,-z 0",
        "0,-z 3",
        "0,-z 6",
        "0,-z 9",
        "0,-lossless -exact -q 100",
        "0,-near_lossless 40",
        "1,-z 6",
        "2,-z 6",
        "3,-z 9",
        "5,-z 2",
        "16,-z 9",
        "17,-z 9",
        "200,-z 7"
    })
    void losslessFiles(int colours, String options) throws IOException {
        Random random = new Random(options.hashCode() + colours);
        compare(scene(1, 9, 3, colours, random), options);
        compare(scene(61, 45, 3, colours, random), options);
        compare(scene(37, 70, 4, colours, random), options);
    }

    @Test
    void aProfileAndXmpAreKept() throws IOException {
        encode(scene(20, 20, 3, 0, new Random(1)), "-q 50", "a.webp");
        Files.write(folder.resolve("icc"), Fixtures.linearProfile());
        Files.writeString(folder.resolve("xmp"), "<odd />");
        run(folder, "webpmux -set icc icc a.webp -o b.webp");
        run(folder, "webpmux -set xmp xmp b.webp -o c.webp");
        Picture picture = PictureFiles.read(bytes("c.webp"));
        assertThat(picture.metadata().get(Kind.ICC_PROFILE)).hasValue(Fixtures.linearProfile());
        assertThat(picture.metadata().get(Kind.XMP)).hasValue(bytes("xmp"));
        assertThat(rgba(picture)).isEqualTo(byDwebp("c.webp", picture));
    }

    /** Changed bits reach modes, filters and codes that cwebp never chooses. */
    @Test
    void aLosslessFileWithChangedBitsIsReadAsLibwebpReadsIt() throws IOException {
        Random random = new Random(2);
        encode(scene(24, 20, 4, 0, random), "-z 6", "whole.webp");
        int compared = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] file = bytes("whole.webp");
            file[25 + random.nextInt(file.length - 25)] ^= (byte) (1 << random.nextInt(8));
            try {
                Picture picture = PictureFiles.read(file);
                Files.write(folder.resolve("changed.webp"), file);
                assertThat(rgba(picture)).isEqualTo(byDwebp("changed.webp", picture));
                compared++;
            } catch (IntarsiaException refused) {
                assertThat(refused).hasMessageContaining("damaged");
            }
        }
        assertThat(compared).isGreaterThan(20);
    }

    /** libwebp's player has no command of its own in most distributions, but Pillow is built on it. */
    @Test
    void animationsWithEveryMixOfBlendingAndDisposal() throws IOException {
        Random random = new Random(3);
        int frames = 60;
        StringBuilder command = new StringBuilder("webpmux -bgcolor 255,200,100,50 -o clip.webp");
        for (int i = 0; i < frames; i++) {
            boolean whole = random.nextInt(4) == 0;
            Picture part = scene(whole ? 24 : 14, whole ? 20 : 11, random.nextInt(4) == 0 ? 3 : 4, 0, random);
            encode(part, random.nextBoolean() ? "-lossless -exact" : "-q 60", i + ".webp");
            command.append(" -frame %d.webp +40+%d+%d+%d%sb"
                    .formatted(
                            i,
                            whole ? 0 : 2 * random.nextInt(6),
                            whole ? 0 : 2 * random.nextInt(5),
                            random.nextInt(2),
                            random.nextInt(4) == 0 ? "-" : "+"));
        }
        run(folder, command.toString());
        ReferencePrograms.python(folder, """
                from PIL import Image, ImageSequence
                for i, frame in enumerate(ImageSequence.Iterator(Image.open('clip.webp'))):
                    open(f'{i}.rgba', 'wb').write(frame.convert('RGBA').tobytes())
                """);
        Frames clip = WebpReader.frames(bytes("clip.webp"), new Request(Limits.DEFAULT, 0, Notice.IGNORE));
        for (int step = 0; step < frames + 10; step++) {
            int i = step < frames ? step : random.nextInt(frames);
            assertThat(rgba(clip.get(i))).as("frame %d", i).isEqualTo(bytes(i + ".rgba"));
        }
    }

    private void compare(Picture source, String options) throws IOException {
        encode(source, options, "in.webp");
        Picture picture = PictureFiles.read(bytes("in.webp"));
        assertThat(picture.width()).isEqualTo(source.width());
        assertThat(rgba(picture)).as("%s", source).isEqualTo(byDwebp("in.webp", source));
    }

    private void encode(Picture source, String options, String name) throws IOException {
        Files.write(folder.resolve("in.png"), Fixtures.written(source, Format.PNG));
        run(folder, "cwebp " + options + " in.png -o " + name);
    }

    private byte[] byDwebp(String name, Picture sized) throws IOException {
        run(folder, "dwebp " + name + " -pam -o truth.pam");
        byte[] pam = bytes("truth.pam");
        return Arrays.copyOfRange(pam, pam.length - 4 * sized.width() * sized.height(), pam.length);
    }

    private byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    private static byte[] rgba(Picture picture) {
        byte[] samples = picture.toBytes();
        byte[] rgba = new byte[4 * picture.width() * picture.height()];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 < picture.channels() ? samples[i / 4 * picture.channels() + i % 4] : -1;
        }
        return rgba;
    }

    /** Rings, a flat patch and a noisy one. The waves overshoot, so that some of it is black, white or transparent. */
    private static Picture scene(int width, int height, int channels, int colours, Random random) {
        double[] phases = random.doubles(channels, 0, 6).toArray();
        int[] values = new int[width * height * channels];
        for (int i = 0; i < values.length; i++) {
            int x = i / channels % width;
            int y = i / channels / width;
            int c = i % channels;
            double radius = x < width / 4 && y > height / 2 ? 0 : Math.hypot(x - width / 2.0, y - height / 3.0);
            double wave = Math.sin(radius * radius / 90 + phases[colours == 0 ? c : 0]);
            int noise = colours == 0 && x > 2 * width / 3 ? random.nextInt(60) : 0;
            int level = Math.max(0, Math.min(255, (int) (128 + 160 * wave) + noise));
            values[i] = colours == 0 ? level : (level * colours / 256 * (1 + 6 * c) + 40) % 256;
        }
        return Picture.ofInts(width, height, channels, 8, values);
    }
}
