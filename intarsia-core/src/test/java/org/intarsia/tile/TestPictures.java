package org.intarsia.tile;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** Seeded pictures that every coder's tests share. */
public final class TestPictures {
    private TestPictures() {}

    public static Planes flat(Layout layout, int value) {
        Planes planes = new Planes(layout);
        for (int c = 0; c < layout.channels(); c++) {
            Arrays.fill(planes.plane(c), value);
        }
        return planes;
    }

    public static Planes noise(Layout layout, long seed) {
        Random random = new Random(seed);
        Planes planes = new Planes(layout);
        for (int c = 0; c < layout.channels(); c++) {
            Arrays.setAll(planes.plane(c), i -> random.nextInt() & layout.maxValue());
        }
        return planes;
    }

    /** A disc and a level bar on white, each pixel the mean of 8x8 samples. */
    public static Planes antiAliasedDrawing(int side) {
        int fine = 8 * side;
        int[][] colours = {{255, 255, 255}, {200, 30, 20}, {10, 60, 140}};
        int[][] sums = new int[3][side * side];
        for (int y = 0; y < fine; y++) {
            for (int x = 0; x < fine; x++) {
                boolean inDisc = StrictMath.hypot(x - 0.47 * fine, y - 0.38 * fine) < 0.29 * fine;
                boolean inBar = x > 0.111 * fine && x < 0.87 * fine && y > 0.763 * fine && y < 0.902 * fine;
                for (int c = 0; c < 3; c++) {
                    sums[c][y / 8 * side + x / 8] += colours[inDisc ? 1 : inBar ? 2 : 0][c];
                }
            }
        }
        for (int[] plane : sums) {
            Arrays.setAll(plane, i -> (plane[i] + 32) / 64);
        }
        return new Planes(new Layout(side, side, 3, 8), sums);
    }

    /** The number of the nearest of some random sites, for every pixel. */
    public static int[] cells(int width, int height, int count, long seed) {
        Random random = new Random(seed);
        double[] sites = random.doubles(2L * count).toArray();
        int[] labels = new int[width * height];
        for (int i = 0; i < labels.length; i++) {
            int row = i / width;
            double nearest = Double.MAX_VALUE;
            for (int site = 0; site < count; site++) {
                double dx = i % width - sites[2 * site] * width;
                double dy = row - sites[2 * site + 1] * height;
                if (dx * dx + dy * dy < nearest) {
                    nearest = dx * dx + dy * dy;
                    labels[i] = site;
                }
            }
        }
        return labels;
    }

    /** Like a photograph: tinted waves and grain that all channels share, faint in the left half and strong in the right. */
    public static Planes photograph(Layout layout, long seed) {
        Random random = new Random(seed);
        double[] waves = random.doubles(3 * 24).toArray();
        Planes planes = new Planes(layout);
        for (int i = 0; i < layout.pixels(); i++) {
            int x = i % layout.width();
            int y = i / layout.width();
            double detail = 0.5 * random.nextGaussian();
            for (int w = 0; w < waves.length; w += 3) {
                double frequency = 0.1 + 1.5 * waves[w] * waves[w];
                double along = x * StrictMath.cos(7 * waves[w + 1]) + y * StrictMath.sin(7 * waves[w + 1]);
                detail += 0.3 * StrictMath.sin(frequency * along + 7 * waves[w + 2]);
            }
            double light = 0.5 + (2 * x < layout.width() ? 0.015 : 0.12) * detail;
            for (int c = 0; c < layout.channels(); c++) {
                double value = light * (0.9 + 0.1 * StrictMath.sin(0.03 * (x + c * y) + 2 * c));
                planes.plane(c)[i] = (int) Math.round(Math.max(0, Math.min(1, value)) * layout.maxValue());
            }
        }
        return planes;
    }

    /** Six shaded cells of up to 16 bits, with ripples and grain whose strength is a share of the full range. */
    public static Planes scene(Layout layout, double texture, long seed) {
        Random random = new Random(seed);
        int[] cells = cells(layout.width(), layout.height(), 6, seed);
        Planes planes = new Planes(layout);
        double[] ripples = random.doubles(12).toArray();
        for (int c = 0; c < layout.channels(); c++) {
            double[] shades = random.doubles(18).toArray();
            for (int i = 0; i < cells.length; i++) {
                int x = i % layout.width();
                int y = i / layout.width();
                int cell = cells[i];
                double value = 0.1
                        + 0.6 * shades[3 * cell]
                        + 0.1 * shades[3 * cell + 1] * x / layout.width()
                        + 0.1 * shades[3 * cell + 2] * y / layout.height()
                        + texture
                                * (StrictMath.sin(ripples[2 * cell] * x + ripples[2 * cell + 1] * y)
                                        + 0.3 * random.nextGaussian());
                planes.plane(c)[i] = (int) Math.round(Math.max(0, Math.min(1, value)) * layout.maxValue());
            }
        }
        return planes;
    }
}
