package org.intarsia.bench.peers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.intarsia.cli.text.Plot;
import org.intarsia.cli.text.Words;

/** A suite's measurements as SVG. */
final class Charts {
    private static final int ROW = 28;
    private static final int BAR_LEFT = 190;
    private static final int BAR_LENGTH = 240;

    private Charts() {}

    /** A point for each setting of each codec: the geometric mean of the rates, and the mean of the PSNRs. */
    static String curves(String name, List<Measurement> suite) {
        Plot plot = new Plot(name + ": fidelity against size");
        for (String codec : suite.stream().map(Measurement::codec).distinct().toList()) {
            Map<String, List<Measurement>> bySetting = suite.stream()
                    .filter(each -> each.codec().equals(codec))
                    .collect(Collectors.groupingBy(Measurement::setting));
            List<Plot.Point> points = new ArrayList<>();
            for (List<Measurement> files : bySetting.values()) {
                if (files.stream().allMatch(file -> file.psnr() < Contest.PSNR_OF_EXACT)) {
                    points.add(new Plot.Point(
                            Ratios.geometricMean(files.stream().mapToDouble(Measurement::bitsPerPixel)),
                            files.stream()
                                    .mapToDouble(Measurement::psnr)
                                    .average()
                                    .orElseThrow()));
                }
            }
            plot.add(codec, points);
        }
        return plot.toSvg();
    }

    /** A bar for each codec: its bytes over ours. */
    static String bars(String name, List<Measurement> suite) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        sizes.put(Measurement.OURS, 1.0);
        Tables.peersIn(suite)
                .forEach(peer ->
                        sizes.put(peer, 1 / Ratios.ofExact(suite, peer::equals).mean()));
        double longest = Collections.max(sizes.values());
        String title = Words.markup(name) + ": size, with Intarsia's as 1";
        StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 480 "
                + ROW * (sizes.size() + 2)
                + "' role='img' font-family='sans-serif' font-size='14' fill='#222'><title>" + title + "</title>\n"
                + "<rect width='100%' height='100%' fill='#fff'/><text x='240' y='24' text-anchor='middle'>" + title
                + "</text>\n");
        int y = ROW;
        for (Map.Entry<String, Double> size : sizes.entrySet()) {
            y += ROW;
            long length = Math.round(BAR_LENGTH * size.getValue() / longest);
            svg.append("<g transform='translate(" + BAR_LEFT + " " + y + ")'><text x='-8' text-anchor='end'>"
                    + size.getKey()
                    + "</text><rect y='-14' height='18' width='" + length + "' fill='"
                    + (size.getKey().equals(Measurement.OURS) ? "#d55e00" : "#0072b2") + "'/><text x='" + (length + 6)
                    + "'>"
                    + Words.fixed(size.getValue(), 2) + "</text></g>\n");
        }
        return svg + "</svg>\n";
    }
}
