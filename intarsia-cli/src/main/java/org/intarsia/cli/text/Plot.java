package org.intarsia.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A rate-distortion plot as SVG: bits for each pixel on a logarithmic axis, against PSNR. It is legible on a phone. */
public final class Plot {
    /** An infinite PSNR, that of an exact file, is drawn as a vertical line. */
    public record Point(double bitsPerPixel, double psnr) {}

    private record Series(String name, List<Point> points) {}

    /** Okabe and Ito's colours, which the colour-blind tell apart. */
    private static final List<String> COLOURS =
            List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9", "#777777");

    private static final int WIDTH = 480;
    private static final int LEFT = 52;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 12;
    private static final int BOTTOM = 290;
    private static final int LINE = 20;
    private static final int LEGEND_TOP = BOTTOM + 3 * LINE + 6;
    private static final double LOG_MARGIN = 0.06;
    private static final int MAX_TICKS = 8;

    private final String title;
    private final List<Series> series = new ArrayList<>();

    public Plot(String title) {
        this.title = title;
    }

    /** A series without points is left out, but keeps its colour. */
    public Plot add(String name, List<Point> points) {
        series.add(new Series(
                name,
                points.stream()
                        .sorted(Comparator.comparingDouble(Point::bitsPerPixel))
                        .toList()));
        return this;
    }

    public String toSvg() {
        DoubleSummaryStatistics rates = range(point -> StrictMath.log10(point.bitsPerPixel()));
        DoubleSummaryStatistics decibels = range(Point::psnr);
        Axis across = new Axis(rates.getMin() - LOG_MARGIN, rates.getMax() + LOG_MARGIN, LEFT, RIGHT);
        Axis up = new Axis(decibels.getMin() - 1, decibels.getMax() + 1, BOTTOM, TOP);
        StringBuilder body = new StringBuilder();
        drawRateTicks(body, across);
        if (series.stream().flatMap(each -> each.points().stream()).anyMatch(point -> Double.isFinite(point.psnr()))) {
            drawPsnrTicks(body, up);
        }
        int shown = 0;
        for (int index = 0; index < series.size(); index++) {
            if (!series.get(index).points().isEmpty()) {
                draw(body, series.get(index), COLOURS.get(index % COLOURS.size()), shown++, across, up);
            }
        }
        int height = LEGEND_TOP + (shown + 1) / 2 * LINE - LINE / 2;
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + WIDTH + " " + height
                + "' role='img' font-family='sans-serif' font-size='14'><title>" + Words.markup(title) + "</title>\n"
                + "<rect width='100%' height='100%' fill='#fff'/>\n" + body
                + text((LEFT + RIGHT) / 2.0, BOTTOM + 2 * LINE, "middle", "bits per pixel")
                + "<g transform='rotate(-90)'>" + text(-(TOP + BOTTOM) / 2.0, 16, "middle", "PSNR, dB")
                + "</g></svg>\n";
    }

    private static void draw(StringBuilder svg, Series series, String colour, int place, Axis across, Axis up) {
        StringBuilder path = new StringBuilder();
        String dashed = "stroke='" + colour + "' stroke-width='2' stroke-dasharray='6 4'";
        for (Point point : series.points()) {
            double x = across.place(StrictMath.log10(point.bitsPerPixel()));
            if (Double.isFinite(point.psnr())) {
                path.append(number(x))
                        .append(',')
                        .append(number(up.place(point.psnr())))
                        .append(' ');
                svg.append(dot(x, up.place(point.psnr()), colour));
            } else {
                svg.append(line(x, TOP, x, BOTTOM, dashed));
            }
        }
        svg.append("<polyline points='" + path + "' fill='none' stroke-width='2' stroke='" + colour + "'/>\n");
        int row = place / 2;
        double x = LINE + place % 2 * WIDTH / 2.0;
        double y = LEGEND_TOP + row * LINE;
        svg.append(path.isEmpty() ? line(x - 8, y - 5, x + 8, y - 5, dashed) : dot(x, y - 5, colour));
        svg.append(text(x + 14, y, "start", series.name()));
    }

    private static void drawRateTicks(StringBuilder svg, Axis axis) {
        List<Integer> leads = axis.span() < 0.7
                ? List.of(1, 2, 3, 4, 5, 6, 7, 8, 9)
                : axis.span() < 2.7 ? List.of(1, 2, 5) : List.of(1);
        for (int power = (int) Math.floor(axis.least()); power <= axis.most(); power++) {
            for (int lead : leads) {
                double value = power + StrictMath.log10(lead);
                if (value >= axis.least() && value <= axis.most()) {
                    double x = axis.place(value);
                    svg.append(line(x, TOP, x, BOTTOM, "stroke='#ddd'"));
                    svg.append(text(
                            x, BOTTOM + LINE, "middle", Words.fixed(StrictMath.pow(10, value), Math.max(0, -power))));
                }
            }
        }
    }

    private static void drawPsnrTicks(StringBuilder svg, Axis axis) {
        int step = List.of(1, 2, 5, 10, 20).stream()
                .filter(each -> axis.span() / each <= MAX_TICKS)
                .findFirst()
                .orElse(50);
        for (int value = (int) Math.ceil(axis.least() / step) * step; value <= axis.most(); value += step) {
            svg.append(line(LEFT, axis.place(value), RIGHT, axis.place(value), "stroke='#ddd'"));
            svg.append(text(LEFT - 6, axis.place(value) + 5, "end", Integer.toString(value)));
        }
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<Point> figure) {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getCount() > 0 ? range : new DoubleSummaryStatistics(1, 0, 0, 0);
    }

    private static String line(double x1, double y1, double x2, double y2, String style) {
        return "<path d='M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2) + "' " + style
                + "/>\n";
    }

    private static String dot(double x, double y, String colour) {
        return "<circle cx='" + number(x) + "' cy='" + number(y) + "' r='3.5' fill='" + colour + "'/>\n";
    }

    private static String text(double x, double y, String anchor, String words) {
        return "<text x='" + number(x) + "' y='" + number(y) + "' text-anchor='" + anchor + "' fill='#222'>"
                + Words.markup(words) + "</text>\n";
    }

    private static String number(double coordinate) {
        return Words.fixed(coordinate, 1);
    }

    private record Axis(double least, double most, int from, int to) {
        double span() {
            return most - least;
        }

        double place(double value) {
            return from + (value - least) / span() * (to - from);
        }
    }
}
