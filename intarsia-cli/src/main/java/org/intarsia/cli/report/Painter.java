package org.intarsia.cli.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.report.Exhibit.Overlay;
import org.intarsia.cli.text.Words;
import org.intarsia.imageio.Format;
import org.intarsia.imageio.PictureFiles;

/** Makes pictures that a browser can show, as data URIs. Of a large picture it shows the middle, pixel for pixel. */
final class Painter {
    private static final int MAX_SIDE = 2048;
    private static final int MAX_PIXELS = 2048 * 1024;
    private static final int PEAK = 255;
    private static final int OPAQUE = 0xFF000000;
    private static final int CONTOUR_COLOUR = 0xFF00FFFF;
    private static final int HEAT_LEVELS = 32;

    /** From black through purple and orange to pale yellow, as the page's scale runs. */
    private static final int[] HEAT_STOPS = {0x000000, 0x571078, 0xBC3754, 0xF98E09, 0xFCFFA4};

    /** The top of a heat map's scale leaves this share of its lit pixels above it, so that outliers do not dim it. */
    private static final double OUTLIERS = 0.01;

    private interface Field {
        double at(int x, int y);
    }

    private final Picture original;
    private final int width;
    private final int height;
    private final int left;
    private final int top;
    private double black;
    private double white;

    Painter(Picture picture) {
        original = picture.expandPalette();
        width = Math.min(original.width(), MAX_SIDE);
        height = Math.min(original.height(), Math.min(MAX_SIDE, MAX_PIXELS / width));
        left = (original.width() - width) / 2;
        top = (original.height() - height) / 2;
        white = fullScale();
        if (isStretched()) {
            findRange();
        }
    }

    /** What the reader should know of how pictures are shown; perhaps nothing. */
    String remark() {
        boolean cropped = width < original.width() || height < original.height();
        return (cropped
                        ? "The middle " + width + "x" + height
                                + " pixels are shown; the figures are for the whole picture. "
                        : "")
                + (isStretched()
                        ? "Samples from " + brief(black) + " to " + brief(white) + " are shown from black to white."
                        : "");
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    String show(Picture decoded) throws IOException {
        Picture picture = decoded.expandPalette();
        int channels = picture.channels();
        byte[] shown = new byte[width * height * channels];
        for (int i = 0; i < shown.length; i++) {
            double value =
                    Difference.value(picture, left + i / channels % width, top + i / channels / width, i % channels);
            boolean colour = i % channels < Difference.colourChannels(picture);
            shown[i] = (byte) level(colour ? (value - black) / (white - black) : value / fullScale(), PEAK);
        }
        Picture result = Picture.ofBytes(width, height, channels, Byte.SIZE, shown);
        return dataUri(
                isStretched()
                        ? result
                        : result.withMetadata(original.metadata().stripped().without(Metadata.Kind.SIGNED)));
    }

    Overlay contours(int[] regions, String legend) throws IOException {
        int stride = original.width();
        Field onContour = (x, y) -> (x > 0 && regions[y * stride + x] != regions[y * stride + x - 1])
                        || (y > 0 && regions[y * stride + x] != regions[(y - 1) * stride + x])
                ? 1
                : 0;
        return new Overlay(indexed(sample(onContour), 1, new int[] {0, CONTOUR_COLOUR}), legend);
    }

    Overlay bits(float[] bits) throws IOException {
        return heat((x, y) -> bits[y * original.width() + x], "bits per pixel");
    }

    Overlay error(Picture decoded) throws IOException {
        Picture picture = decoded.expandPalette();
        return heat((x, y) -> Difference.at(original, picture, x, y), "of error in a pixel's worst channel");
    }

    private Overlay heat(Field field, String unit) throws IOException {
        double[] values = sample(field);
        double[] lit = Arrays.stream(values)
                .filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        double most = lit.length == 0 ? 1 : lit[(int) (lit.length * (1 - OUTLIERS))];
        int[] palette = new int[HEAT_LEVELS];
        Arrays.setAll(palette, index -> heatColour((double) index / (HEAT_LEVELS - 1)));
        return new Overlay(
                indexed(values, most, palette),
                lit.length == 0
                        ? "Zero everywhere."
                        : "From 0, black, to " + brief(most) + " or more " + unit + ", yellow.");
    }

    private double[] sample(Field field) {
        double[] values = new double[width * height];
        Arrays.setAll(values, i -> field.at(left + i % width, top + i / width));
        return values;
    }

    private String indexed(double[] values, double most, int[] palette) throws IOException {
        int[] indices = new int[values.length];
        Arrays.setAll(indices, i -> level(values[i] / most, palette.length - 1));
        return dataUri(Picture.ofInts(width, height, 1, Byte.SIZE, indices).withPalette(palette));
    }

    private static int heatColour(double share) {
        double position = share * (HEAT_STOPS.length - 1);
        int stop = Math.min((int) position, HEAT_STOPS.length - 2);
        int colour = OPAQUE;
        for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
            int from = (HEAT_STOPS[stop] >> shift) & PEAK;
            int to = (HEAT_STOPS[stop + 1] >> shift) & PEAK;
            colour |= (int) Math.round(from + (to - from) * (position - stop)) << shift;
        }
        return colour;
    }

    /** Depth maps and label maps fill little of their range, and would look black. */
    private boolean isStretched() {
        return original.channels() == 1 ? original.bits() >= Byte.SIZE : original.bits() > Short.SIZE;
    }

    private double fullScale() {
        return original.isFloat() ? 1 : (double) ((1L << original.bits()) - 1);
    }

    private void findRange() {
        DoubleSummaryStatistics range = IntStream.range(0, Difference.colourChannels(original))
                .mapToObj(channel -> sample((x, y) -> Difference.value(original, x, y, channel)))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getMax() > range.getMin()) {
            black = range.getMin();
            white = range.getMax();
        }
    }

    private static int level(double share, int highest) {
        return (int) Math.round(highest * Math.max(0, Math.min(1, share)));
    }

    private static String brief(double value) {
        return value == Math.rint(value) ? Words.plain(value) : String.format(Locale.ROOT, "%.3g", value);
    }

    private static String dataUri(Picture picture) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        PictureFiles.write(picture, Format.PNG, png);
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
    }
}
