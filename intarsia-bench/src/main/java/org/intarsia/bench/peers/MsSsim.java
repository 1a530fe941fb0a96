package org.intarsia.bench.peers;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.intarsia.Picture;

/** Wang, Simoncelli and Bovik's multi-scale structural similarity, on the luma of 8-bit grey or RGB pictures. */
final class MsSsim {
    private static final double[] WEIGHTS = {0.0448, 0.2856, 0.3001, 0.2363, 0.1333};
    private static final double LUMINANCE_FLOOR = 6.5025;
    private static final double CONTRAST_FLOOR = 58.5225;
    private static final double TINY = 1e-9;
    private static final int RADIUS = 5;
    private static final double SIGMA = 1.5;

    private MsSsim() {}

    /** As -10 log10(1 - score), which spreads the scores near 1. */
    static double decibels(Picture first, Picture second) {
        Plane a = Plane.luma(first);
        Plane b = Plane.luma(second);
        double score = 1;
        for (int scale = 0; scale < WEIGHTS.length; scale++) {
            score *= StrictMath.pow(Math.max(TINY, similarity(a, b, scale == WEIGHTS.length - 1)), WEIGHTS[scale]);
            a = a.halved();
            b = b.halved();
        }
        return -10 * StrictMath.log10(Math.max(TINY, 1 - score));
    }

    private static double similarity(Plane a, Plane b, boolean withLuminance) {
        double[] meanA = a.blurred();
        double[] meanB = b.blurred();
        double[] products = a.with(i -> a.values[i] * b.values[i]).blurred();
        double[] squares = a.with(i -> a.values[i] * a.values[i] + b.values[i] * b.values[i])
                .blurred();
        double sum = 0;
        for (int i = 0; i < products.length; i++) {
            double cross = meanA[i] * meanB[i];
            double power = meanA[i] * meanA[i] + meanB[i] * meanB[i];
            double structure = (2 * (products[i] - cross) + CONTRAST_FLOOR) / (squares[i] - power + CONTRAST_FLOOR);
            sum += withLuminance ? structure * (2 * cross + LUMINANCE_FLOOR) / (power + LUMINANCE_FLOOR) : structure;
        }
        return sum / products.length;
    }

    private record Plane(int width, int height, double[] values) {
        static Plane luma(Picture picture) {
            int[] samples = picture.toInts();
            return of(
                    picture.width(),
                    picture.height(),
                    i -> picture.channels() == 1
                            ? samples[i]
                            : 0.299 * samples[3 * i] + 0.587 * samples[3 * i + 1] + 0.114 * samples[3 * i + 2]);
        }

        static Plane of(int width, int height, IntToDoubleFunction value) {
            double[] values = new double[width * height];
            Arrays.setAll(values, value);
            return new Plane(width, height, values);
        }

        Plane with(IntToDoubleFunction value) {
            return of(width, height, value);
        }

        Plane halved() {
            int half = Math.max(1, width / 2);
            return of(half, Math.max(1, height / 2), i -> {
                int x = i % half * 2;
                int y = i / half * 2;
                return (at(x, y) + at(x + 1, y) + at(x, y + 1) + at(x + 1, y + 1)) / 4;
            });
        }

        double[] blurred() {
            return blurredAlong(1, 0).blurredAlong(0, 1).values;
        }

        private Plane blurredAlong(int stepX, int stepY) {
            double[] taps = new double[2 * RADIUS + 1];
            Arrays.setAll(taps, tap -> StrictMath.exp(-(tap - RADIUS) * (tap - RADIUS) / (2 * SIGMA * SIGMA)));
            double total = Arrays.stream(taps).sum();
            return with(i -> {
                double sum = 0;
                for (int offset = -RADIUS; offset <= RADIUS; offset++) {
                    sum += taps[offset + RADIUS] * at(i % width + offset * stepX, i / width + offset * stepY);
                }
                return sum / total;
            });
        }

        private double at(int x, int y) {
            return values[mirrored(y, height) * width + mirrored(x, width)];
        }

        private static int mirrored(int index, int length) {
            if (index >= 0 && index < length) {
                return index;
            }
            int period = Math.max(1, 2 * length - 2);
            int folded = Math.floorMod(index, period);
            return Math.min(folded, period - folded);
        }
    }
}
