package org.intarsia.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Curves as SVG, over a logarithmic axis. The plot is legible on a phone. */
public final class Plot {
    /** An infinite height, such as the PSNR of an exact file, is drawn as a vertical line. */
    public record Point(double x, double y, String label) {
        public Point(double x, double y) {
            this(x, y, "");
        }
    }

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
    private static final String GRID = "stroke='#ddd'";

    private final String title;
    private final String acrossName;
    private final String upName;
    private final boolean logarithmic;
    private final List<Series> series = new ArrayList<>();

    /** PSNR against bits for each pixel. */
    public Plot(String title) {
        this(title, "bits per pixel", "PSNR, dB", false);
    }

    private Plot(String title, String acrossName, String upName, boolean logarithmic) {
        this.title = title;
        this.acrossName = acrossName;
        this.upName = upName;
        this.logarithmic = logarithmic;
    }

    /** A plot whose upright axis is logarithmic too. */
    public static Plot logarithmic(String title, String acrossName, String upName) {
        return new Plot(title, acrossName, upName, true);
    }

    /** A series without points is left out, but keeps its colour. */
    public Plot add(String name, List<Point> points) {
        series.add(new Series(
                name,
                points.stream().sorted(Comparator.comparingDouble(Point::x)).toList()));
        return this;
    }

    public String toSvg() {
        DoubleSummaryStatistics places = range(point -> StrictMath.log10(point.x()));
        DoubleSummaryStatistics heights = range(this::height);
        Axis across = new Axis(places.getMin() - LOG_MARGIN, places.getMax() + LOG_MARGIN, LEFT, RIGHT);
        double margin = logarithmic ? LOG_MARGIN * (heights.getMax() - heights.getMin() + LOG_MARGIN) : 1;
        Axis up = new Axis(heights.getMin() - margin, heights.getMax() + margin, BOTTOM, TOP);
        StringBuilder body = new StringBuilder();
        across.logTicks()
                .forEach((x, name) ->
                        body.append(line(x, TOP, x, BOTTOM, GRID)).append(text(x, BOTTOM + LINE, "middle", name)));
        if (series.stream().flatMap(each -> each.points().stream()).anyMatch(point -> Double.isFinite(point.y()))) {
            Map<Double, String> ticks = logarithmic ? up.logTicks() : up.evenTicks();
            ticks.forEach(
                    (y, name) -> body.append(line(LEFT, y, RIGHT, y, GRID)).append(text(LEFT - 6, y + 5, "end", name)));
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
                + text((LEFT + RIGHT) / 2.0, BOTTOM + 2 * LINE, "middle", acrossName)
                + "<g transform='rotate(-90)'>" + text(-(TOP + BOTTOM) / 2.0, 16, "middle", upName)
                + "</g></svg>\n";
    }

    private double height(Point point) {
        return logarithmic ? StrictMath.log10(point.y()) : point.y();
    }

    private void draw(StringBuilder svg, Series series, String colour, int place, Axis across, Axis up) {
        StringBuilder path = new StringBuilder();
        String dashed = "stroke='" + colour + "' stroke-width='2' stroke-dasharray='6 4'";
        for (Point point : series.points()) {
            double x = across.place(StrictMath.log10(point.x()));
            if (Double.isFinite(point.y())) {
                path.append(number(x))
                        .append(',')
                        .append(number(up.place(height(point))))
                        .append(' ');
                svg.append(dot(x, up.place(height(point)), colour));
                if (!point.label().isEmpty()) {
                    // Labels go above and below in turn, since points may lie close together.
                    int below = series.points().indexOf(point) % 2;
                    svg.append(text(x, up.place(height(point)) + (below == 1 ? 17 : -7), "middle", point.label()));
                }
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

        /** The names of round numbers by their places, where the values are logarithms. */
        Map<Double, String> logTicks() {
            List<Integer> leads =
                    span() < 0.7 ? List.of(1, 2, 3, 4, 5, 6, 7, 8, 9) : span() < 2.7 ? List.of(1, 2, 5) : List.of(1);
            Map<Double, String> ticks = new LinkedHashMap<>();
            for (int power = (int) Math.floor(least); power <= most; power++) {
                for (int lead : leads) {
                    double value = power + StrictMath.log10(lead);
                    if (value >= least && value <= most) {
                        ticks.put(place(value), Words.fixed(StrictMath.pow(10, value), Math.max(0, -power)));
                    }
                }
            }
            return ticks;
        }

        Map<Double, String> evenTicks() {
            int step = List.of(1, 2, 5, 10, 20).stream()
                    .filter(each -> span() / each <= MAX_TICKS)
                    .findFirst()
                    .orElse(50);
            Map<Double, String> ticks = new LinkedHashMap<>();
            for (int value = (int) Math.ceil(least / step) * step; value <= most; value += step) {
                ticks.put(place(value), Integer.toString(value));
            }
            return ticks;
        }
    }
}
