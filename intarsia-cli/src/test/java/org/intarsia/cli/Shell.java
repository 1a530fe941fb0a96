package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intarsia.Picture;
import org.intarsia.cli.io.Streams;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;

/** Runs a program in this process. An argument that begins with ~/ names a file in the folder. */
public record Shell(Program program, Path folder) {
    public record Result(int exit, byte[] bytes, String err) {
        public String out() {
            return new String(bytes, UTF_8);
        }

        public Result succeeded() {
            assertThat(exit).as(err).isZero();
            return this;
        }

        public void failed(int code, String... words) {
            assertThat(exit).as(err).isEqualTo(code);
            assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
        }
    }

    public Shell(Path folder) {
        this(Main.program(), folder);
    }

    /** Splits at spaces. */
    public Result run(String line) {
        return pipe(new byte[0], line.split(" ", -1));
    }

    public Result pipe(byte[] input, String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams =
                new Streams(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), unused -> false);
        String[] arguments = Arrays.stream(words)
                .map(word -> word.startsWith("~/") ? folder + word.substring(1) : word)
                .toArray(String[]::new);
        return new Result(program.run(streams, arguments), out.toByteArray(), err.toString(UTF_8));
    }

    public Picture save(String name, Picture picture) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PictureFiles.write(
                picture,
                Format.ofExtension(name.substring(name.lastIndexOf('.') + 1)).orElseThrow(),
                file);
        save(name, file.toByteArray());
        return picture;
    }

    public void save(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), bytes);
    }

    public byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    public Picture load(String name) throws IOException {
        return PictureFiles.read(bytes(name));
    }

    /** Every file under the folder, hidden ones too. */
    public List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    /** Two slopes with an edge between them, and a little noise. */
    public static Picture scene(int width, int height, int channels, int bits) {
        Random noise = new Random(width);
        int[] samples = new int[width * height * channels];
        for (int i = 0; i < samples.length; i++) {
            int x = i / channels % width;
            int y = i / channels / width;
            int level = (x > y ? 40 : 150) + 60 * x / width + 9 * (i % channels) + noise.nextInt(8);
            samples[i] = level << (bits - 8);
        }
        return Picture.ofInts(width, height, channels, bits, samples);
    }

    /** Label 3 on the left quarter, and 7 elsewhere. */
    public static Picture mask(int width, int height) {
        int[] labels = new int[width * height];
        Arrays.setAll(labels, i -> i % width < width / 4 ? 3 : 7);
        return Picture.ofInts(width, height, 1, 8, labels);
    }
}
