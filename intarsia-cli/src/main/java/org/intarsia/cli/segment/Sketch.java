package org.intarsia.cli.segment;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.intarsia.Polygons;

/** A picture in 8-bit RGB, to draw regions on. */
public final class Sketch {
    private static final int RGB = 3;
    private static final int WHITE = 0xFF;
    private static final int CONTOUR_INK = 0xFFFF00;
    private static final int MESH_INK = 0x00E0FF;

    private final int width;
    private final int height;
    private final byte[] samples;

    /** Samples of other than 8 bits are stretched over the range, and what is transparent is laid over grey. */
    public Sketch(Picture picture) {
        Picture source = picture.expandPalette();
        width = source.width();
        height = source.height();
        samples = new byte[Math.multiplyExact(RGB, width * height)];
        int channels = source.channels();
        int colours = channels < RGB ? 1 : RGB;
        IntToDoubleFunction values = valuesOf(source);
        DoubleSummaryStatistics range = IntStream.range(0, width * height * channels)
                .filter(at -> at % channels < colours)
                .mapToDouble(values)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean stretch = source.bits() != Byte.SIZE && range.getMax() > range.getMin();
        double full = source.isFloat() ? 1 : (double) ((1L << source.bits()) - 1);
        double least = stretch ? range.getMin() : 0;
        double span = stretch ? range.getMax() - least : full;
        for (int at = 0; at < samples.length; at++) {
            int first = at / RGB * channels;
            double shade = (values.applyAsDouble(first + at % RGB % colours) - least) / span;
            double opacity = channels > colours ? values.applyAsDouble(first + colours) / full : 1;
            samples[at] = (byte) Math.round(WHITE * Math.max(0, Math.min(1, 0.5 + (shade - 0.5) * opacity)));
        }
    }

    /** Each label's mean colour, as 0xRRGGBB. */
    Map<Integer, Integer> meanColours(Partition partition) {
        int[] labels = partition.labels();
        Map<Integer, long[]> sums = new HashMap<>();
        for (int pixel = 0; pixel < labels.length; pixel++) {
            long[] sum = sums.computeIfAbsent(labels[pixel], label -> new long[RGB + 1]);
            for (int c = 0; c < RGB; c++) {
                sum[c] += Byte.toUnsignedInt(samples[RGB * pixel + c]);
            }
            sum[RGB]++;
        }
        Map<Integer, Integer> colours = new HashMap<>();
        sums.forEach((label, sum) -> colours.put(
                label,
                Arrays.stream(sum, 0, RGB)
                        .mapToInt(total -> (int) ((total + sum[RGB] / 2) / sum[RGB]))
                        .reduce(0, (colour, next) -> colour << Byte.SIZE | next)));
        return colours;
    }

    Sketch paintMeans(Partition partition) {
        Map<Integer, Integer> colours = meanColours(partition);
        int[] labels = partition.labels();
        for (int pixel = 0; pixel < labels.length; pixel++) {
            paint(pixel, colours.getOrDefault(labels[pixel], 0));
        }
        return this;
    }

    /** Marks the pixels that differ in label from the one to their left or above. */
    Sketch drawContours(Partition partition) {
        int[] labels = partition.labels();
        for (int pixel = 0; pixel < labels.length; pixel++) {
            if ((pixel % width > 0 && labels[pixel] != labels[pixel - 1])
                    || (pixel >= width && labels[pixel] != labels[pixel - width])) {
                paint(pixel, CONTOUR_INK);
            }
        }
        return this;
    }

    /** The triangles in one ink, and the polygons over them in another. */
    Sketch drawMesh(Polygons polygons) {
        int[] triangles = polygons.triangles();
        int numbersInTriangle = 6;
        for (int at = 0; at < triangles.length; at += numbersInTriangle) {
            drawRing(Arrays.copyOfRange(triangles, at, at + numbersInTriangle), MESH_INK);
        }
        for (int polygon = 0; polygon < polygons.count(); polygon++) {
            polygons.rings(polygon).forEach(ring -> drawRing(ring, CONTOUR_INK));
        }
        return this;
    }

    public Picture toPicture() {
        return Picture.ofBytes(width, height, RGB, Byte.SIZE, samples);
    }

    private void drawRing(int[] ring, int ink) {
        for (int at = 0; at < ring.length; at += 2) {
            int dx = ring[(at + 2) % ring.length] - ring[at];
            int dy = ring[(at + 3) % ring.length] - ring[at + 1];
            int steps = Math.max(Math.abs(dx), Math.abs(dy));
            for (int step = 0; step < steps; step++) {
                int x = ring[at] + (int) Math.round((double) dx * step / steps);
                int y = ring[at + 1] + (int) Math.round((double) dy * step / steps);
                paint(Math.min(y, height - 1) * width + Math.min(x, width - 1), ink);
            }
        }
    }

    private void paint(int pixel, int colour) {
        for (int c = 0; c < RGB; c++) {
            samples[RGB * pixel + c] = (byte) (colour >> (Byte.SIZE * (RGB - 1 - c)));
        }
    }

    private static IntToDoubleFunction valuesOf(Picture picture) {
        if (picture.isFloat()) {
            float[] floats = picture.toFloats();
            return at -> floats[at];
        }
        int[] ints = picture.toInts();
        return at -> (double) Integer.toUnsignedLong(ints[at]);
    }
}
