package org.intarsia.cli.report;

import static org.intarsia.cli.text.Words.markup;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.cli.report.Findings.Gallery;
import org.intarsia.cli.text.Plot;
import org.intarsia.cli.text.Words;

/** Fills the template with findings. Each picture stands once, in a gallery, and the viewer borrows it from there. */
public final class Page {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final Findings findings;
    private final Findings.Source source;
    private final Result featured;

    public Page(Findings findings) {
        this.findings = findings;
        source = findings.source;
        featured = findings.results.exhibits().get(0).result();
    }

    public String toHtml() throws IOException {
        Map<String, String> slots = new HashMap<>();
        slots.put("style", resource("page.css"));
        slots.put("script", resource("viewer.js"));
        // The page may be passed on, so it does not tell where the file lay.
        slots.put("name", markup(new File(source.name()).getName()));
        slots.put("shape", Words.shape(source.picture()) + ", " + Words.count(source.bytes(), "byte") + " as given");
        slots.put("verdict", verdict());
        slots.put("original", source.painter().show(source.picture()));
        slots.put("width", Integer.toString(source.painter().width()));
        slots.put("height", Integer.toString(source.painter().height()));
        slots.put("remark", markup(source.painter().remark()));
        slots.put("results", gallery("The result", findings.results));
        slots.put("layers", layers());
        slots.put("plot", plot());
        slots.put("points", points());
        slots.put("losses", gallery("When packets are lost", findings.losses));
        slots.put("methods", gallery("The methods, side by side", findings.methods));
        // One pass, so that a name which looks like a slot stays text.
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private String verdict() {
        Result lossless = findings.curves.exact().get(0);
        Result plain = findings.curves.exact().get(1);
        StringBuilder cards = new StringBuilder();
        if (featured.difference().changedPixels() > 0) {
            findings.results
                    .exhibits()
                    .forEach(exhibit -> cards.append(card(exhibit.result(), fidelity(exhibit.result()))));
        }
        return cards
                + card(lossless, Words.percent(lossless.bytes(), plain.bytes()) + " of " + plain.name())
                + card(plain, "exact");
    }

    private static String card(Result result, String detail) {
        return "<li>" + markup(result.name()) + "<strong>" + Words.count(result.bytes(), "byte") + "</strong>"
                + markup(detail) + "</li>\n";
    }

    private static String gallery(String heading, Gallery gallery) {
        if (gallery.exhibits().isEmpty() && gallery.remarks().isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<section><h2>" + heading + "</h2><div class='gallery'>\n");
        for (Exhibit exhibit : gallery.exhibits()) {
            Result result = exhibit.result();
            String name = markup(result.name());
            html.append("<figure data-name='" + name + "'><img alt='Decoded: " + name + "' src='")
                    .append(exhibit.picture())
                    .append("'>\n");
            new TreeMap<>(exhibit.overlays())
                    .forEach((kind, overlay) -> html.append("<data data-overlay='" + kind + "' hidden value='")
                            .append(overlay.picture())
                            .append("'>" + markup(overlay.legend()) + "</data>\n"));
            html.append("<figcaption><strong>" + name + "</strong> <span>" + Words.count(result.bytes(), "byte") + ", "
                    + fidelity(result) + "</span></figcaption></figure>\n");
        }
        return html + "</div><p class='remark'>" + markup(String.join(" ", gallery.remarks())) + "</p></section>\n";
    }

    private String layers() {
        StringBuilder rows = new StringBuilder();
        findings.featured.layers().forEach((layer, bytes) -> {
            String share = Words.percent(bytes, featured.bytes());
            rows.append(row(layer, Words.grouped(bytes), share, "<div class='bar' style='width:" + share + "'></div>"));
        });
        return rows.toString();
    }

    private String plot() {
        Plot plot = new Plot("Fidelity against size. The table below has the figures.")
                .add(
                        "Intarsia",
                        pointsOf(findings.curves.ours().stream()
                                .filter(result -> result.difference().meanSquaredError() > 0)
                                .toList()))
                .add("JPEG", pointsOf(findings.curves.jpeg()));
        findings.curves.exact().forEach(result -> plot.add(result.name(), pointsOf(List.of(result))));
        if (featured.difference().meanSquaredError() > 0) {
            plot.add("shown above", pointsOf(List.of(featured)));
        }
        return plot.toSvg();
    }

    private String points() {
        List<Result> all = new ArrayList<>(findings.curves.ours());
        all.addAll(findings.curves.jpeg());
        all.addAll(findings.curves.exact());
        StringBuilder rows = new StringBuilder();
        for (Result result : all) {
            rows.append(row(
                    result.name(),
                    Words.grouped(result.bytes()),
                    Words.fixed(bitsPerPixel(result), 3),
                    Words.decibels(result.difference().psnr())));
        }
        return rows.toString();
    }

    private List<Plot.Point> pointsOf(List<Result> results) {
        return results.stream()
                .map(result ->
                        new Plot.Point(bitsPerPixel(result), result.difference().psnr()))
                .toList();
    }

    private double bitsPerPixel(Result result) {
        return (double) Byte.SIZE
                * result.bytes()
                / source.picture().width()
                / source.picture().height();
    }

    private static String fidelity(Result result) {
        return result.difference().changedPixels() == 0
                ? "exact"
                : Words.decibels(result.difference().psnr()) + ", largest error "
                        + Words.plain(result.difference().maxError());
    }

    private static String row(String name, String... cells) {
        return "<tr><th scope='row'>" + markup(name) + "</th><td>" + String.join("</td><td>", cells) + "</td></tr>\n";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
