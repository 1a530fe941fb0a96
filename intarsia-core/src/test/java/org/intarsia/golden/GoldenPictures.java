package org.intarsia.golden;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.intarsia.Picture;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.TestPictures;

/** The pictures in the golden files, one of each kind that the coders tell apart. */
final class GoldenPictures {
    static final int WIDTH = 72;
    static final int HEIGHT = 44;

    private GoldenPictures() {}

    static Picture of(Planes planes) {
        Layout layout = planes.layout();
        int[] samples = new int[layout.pixels() * layout.channels()];
        Arrays.setAll(samples, i -> planes.plane(i % layout.channels())[i / layout.channels()]);
        if (!layout.floating()) {
            return Picture.ofInts(layout.width(), layout.height(), layout.channels(), layout.bits(), samples);
        }
        float[] floats = new float[samples.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.intBitsToFloat(samples[i]);
        }
        return Picture.ofFloats(layout.width(), layout.height(), layout.channels(), floats);
    }

    static Picture photo(int width, int height, int channels, int bits) {
        return of(TestPictures.scene(new Layout(width, height, channels, bits), 0.03, channels + bits));
    }

    /** Ragged cells with islands, lone pixels and labels that recur. */
    static int[] labels(int width, int height) {
        int[] cells = TestPictures.cells(width, height, 14, 3);
        int[] labels = new int[cells.length];
        Random random = new Random(4);
        Arrays.setAll(labels, i -> {
            int x = i % width - width / 4;
            int y = i / width - height / 2;
            int shifted = Math.min(cells.length - 1, i + (i / width % 7) / 3);
            return x * x + 2 * y * y < 60 ? 9 : random.nextInt(300) == 0 ? 11 : cells[shifted] % 9;
        });
        return labels;
    }

    static Picture mask(int width, int height, int channels, int bits) {
        int[] labels = labels(width, height);
        return painted(width, height, channels, bits, (pixel, c) -> labels[pixel] * (1001 + 38 * c) % (1 << bits));
    }

    /** Every row and column comes three times. */
    static Picture enlargedMask() {
        int[] labels = labels(WIDTH, HEIGHT);
        int width = 3 * WIDTH;
        return painted(width, 3 * HEIGHT, 1, 8, (pixel, c) -> labels[pixel / width / 3 * WIDTH + pixel % width / 3]);
    }

    /** Slopes in a sensor's steps, with holes of 0. */
    static Picture depth(int width, int height, int bits, double noise) {
        int[] labels = labels(width, height);
        int[] scene =
                TestPictures.scene(new Layout(width, height, 1, bits), noise, 5).plane(0);
        int step = bits > 8 ? 37 : 1;
        return painted(width, height, 1, bits, (pixel, c) -> labels[pixel] > 8 ? 0 : scene[pixel] / step * step);
    }

    /** Depth that favours every 32nd level, as that of a sensor which interpolates between its steps does. */
    static Picture peakedDepth() {
        Random random = new Random(11);
        return painted(
                320,
                40,
                1,
                16,
                (pixel, c) -> 1000
                        + pixel % 320 / 20 * 32
                        + (random.nextInt(10) == 0 ? random.nextInt(32) : 32 * random.nextInt(2)));
    }

    /** Few and scattered measurements, as a LiDAR gives. */
    static Picture sparseDepth() {
        int[] dense = depth(WIDTH, HEIGHT, 16, 0.001).toInts();
        Random random = new Random(6);
        return painted(WIDTH, HEIGHT, 1, 16, (pixel, c) -> random.nextInt(9) == 0 ? dense[pixel] : 0);
    }

    /** Waves, with cliffs between the cells. */
    static Picture hills(int cliff, double frequency) {
        int[] cells = TestPictures.cells(64, 64, 5, 7);
        return painted(64, 64, 1, 8, (pixel, c) -> {
            int row = pixel / 64;
            double wave = StrictMath.sin(pixel % 64 * frequency) * StrictMath.cos(row * frequency);
            return (int) (70 + cliff * (cells[pixel] % 3) + (60 - cliff) * wave);
        });
    }

    /** Lines of glyphs over an anti-aliased drawing. */
    static Picture screen(int channels) {
        Planes drawing = TestPictures.antiAliasedDrawing(56);
        int[] font = TestPictures.noise(new Layout(8, 32, 1, 2), 8).plane(0);
        int[] letters = new Random(9).ints(49, 0, 4).toArray();
        return painted(56, 56, channels, 8, (pixel, c) -> {
            int x = pixel % 56;
            int y = pixel / 56;
            int glyph = font[64 * letters[y / 8 * 7 + x / 8] + 8 * (y % 8) + x % 8];
            return y >= 32 && x < 40 ? 255 - glyph * (50 + 9 * c) : drawing.plane(c % 3)[pixel];
        });
    }

    /** 32-bit samples that all differ, with NaN and infinity among the floats. */
    static Picture wide(int channels, boolean floating) {
        Planes planes = new Planes(new Layout(20, 12, channels, 32, floating));
        Random random = new Random(10);
        for (int c = 0; c < channels; c++) {
            Arrays.setAll(planes.plane(c), i -> {
                int row = i / 20;
                double value = 3 * StrictMath.sin(0.2 * (i % 20) + 0.1 * row) + 0.01 * random.nextDouble();
                float odd = i == 7 ? Float.NaN : i == 90 ? Float.NEGATIVE_INFINITY : (float) value;
                return floating ? Float.floatToRawIntBits(odd) : (int) (long) (6e8 * (value + 3.1));
            });
        }
        return of(planes);
    }

    /** Rendered disparity: a slanted plane of floats in each cell. */
    static Picture planes() {
        int[] cells = TestPictures.cells(WIDTH, HEIGHT, 5, 7);
        float[] samples = new float[cells.length];
        for (int i = 0; i < samples.length; i++) {
            int row = i / WIDTH;
            samples[i] = (float) (9 + 13 * cells[i] + 0.00731 * (cells[i] - 2) * (i % WIDTH) + 0.01377 * row);
        }
        return Picture.ofFloats(WIDTH, HEIGHT, 1, samples);
    }

    private static Picture painted(int width, int height, int channels, int bits, IntBinaryOperator sample) {
        int[] samples = new int[width * height * channels];
        Arrays.setAll(samples, i -> sample.applyAsInt(i / channels, i % channels));
        return Picture.ofInts(width, height, channels, bits, samples);
    }
}
