package org.intarsia.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.intarsia.Picture;
import org.intarsia.cli.io.Streams;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;

/** Runs the everyday commands on tiny pictures, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final int SIDE = 64;

    private final Path folder;
    private final Streams streams;
    private int worstExitCode;

    private Rehearsal(Path folder, Streams streams) {
        this.folder = folder;
        this.streams = streams;
    }

    public static void main(String[] arguments) throws IOException {
        perform(Streams.ofProcess());
    }

    static int perform(Streams streams) throws IOException {
        Path folder = Files.createTempDirectory("intarsia");
        try {
            return new Rehearsal(folder, streams).runCommands();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private int runCommands() throws IOException {
        Random noise = new Random(0);
        Files.createDirectory(folder.resolve("in"));
        save("photo", picture(3, 8, (x, y) -> x + 2 * y + noise.nextInt(32)));
        save("depth", picture(1, 16, (x, y) -> x < y ? 0 : 900 + 9 * x + 5 * y + noise.nextInt(9)));
        save("mask", picture(1, 8, (x, y) -> x * y / 1000).withPalette(new int[] {-1, -2, -3, -4}));
        run("encode", "./in", "-o", "./exact/", "--verify");
        run("encode", "./in", "-o", "./fast/", "--effort", "1");
        run("encode", "./in", "-o", "./lossy/", "--quality", "90");
        run("encode", "./in/photo.png", "-o", "./lossy/tuned.ita", "--quality", "75", "--tune", "look");
        run("encode", "./in/depth.png", "-o", "./bounded.ita", "--max-error", "2", "--no-data", "0");
        run("decode", "./exact", "./bounded.ita", "-o", "./png/");
        run("decode", "./fast", "-o", "./png/", "--force");
        run("decode", "./lossy", "-o", "./ppm/", "--format", "ppm");
        run("decode", "./exact/depth.ita", "-o", "./depth.tif");
        run("decode", "./exact/mask.ita", "-o", "./mask.npy");
        run("encode", "./depth.tif", "./mask.npy", "--effort", "1");
        run("encode", "./in/mask.png", "./png/mask.png", "--stack", "-o", "./clip.ita");
        run("decode", "./clip.ita", "-o", "./frames/");
        run("compare", "./in/photo.png", "./ppm/photo.ppm");
        run("info", "./exact/mask.ita");
        run("info", "./exact/photo.ita");
        run("info", "./lossy/photo.ita", "--json");
        run("info", "./lossy/depth.ita");
        run("encode", "--help");
        return worstExitCode;
    }

    private void run(String... words) {
        List<String> arguments = new ArrayList<>();
        for (String word : words) {
            arguments.add(word.startsWith("./") ? folder + word.substring(1) : word);
        }
        worstExitCode = Math.max(worstExitCode, Main.program().run(streams, arguments.toArray(String[]::new)));
    }

    private void save(String name, Picture picture) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("in/" + name + ".png"))) {
            PictureFiles.write(picture, Format.PNG, out);
        }
    }

    private static Picture picture(int channels, int bits, IntBinaryOperator sample) {
        int[] values = new int[SIDE * SIDE * channels];
        for (int i = 0; i < values.length; i++) {
            values[i] = sample.applyAsInt(i / channels % SIDE, i / channels / SIDE);
        }
        return Picture.ofInts(SIDE, SIDE, channels, bits, values);
    }
}
