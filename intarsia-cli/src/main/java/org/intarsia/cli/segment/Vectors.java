package org.intarsia.cli.segment;

import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.intarsia.Polygons;

/**
 * Polygons as text, in pixels from the top left.
 *
 * @param colours of each label, as 0xRRGGBB
 * @param signed whether labels may be negative
 */
public record Vectors(int width, int height, Polygons polygons, Map<Integer, Integer> colours, boolean signed) {
    private static final int COLOUR_DIGITS = 6;

    /** One path for each region. Edges are crisp, since anti-aliasing shows seams between paths that touch. */
    String svg() {
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                + "\" shape-rendering=\"crispEdges\">\n");
        for (int polygon = 0; polygon < polygons.count(); polygon++) {
            svg.append("<path data-label=\"").append(label(polygon));
            svg.append("\" fill=\"").append(colour(polygon)).append("\" d=\"");
            for (int[] ring : polygons.rings(polygon)) {
                for (int at = 0; at < ring.length; at++) {
                    svg.append(at == 0 ? 'M' : ' ').append(ring[at]);
                }
                svg.append('Z');
            }
            svg.append("\"/>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    /** One feature for each region. Clockwise on the screen is anticlockwise in numbers, as RFC 7946 wants it. */
    String geoJson() {
        StringJoiner features = new StringJoiner(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n");
        for (int polygon = 0; polygon < polygons.count(); polygon++) {
            features.add("{\"type\":\"Feature\",\"properties\":{\"label\":" + label(polygon) + ",\"fill\":\""
                    + colour(polygon) + "\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":"
                    + polygons.rings(polygon).stream().map(Vectors::closed).collect(Collectors.joining(",", "[", "]"))
                    + "}}");
        }
        return features.toString();
    }

    private static String closed(int[] ring) {
        StringJoiner positions = new StringJoiner(",", "[", "]");
        for (int at = 0; at <= ring.length; at += 2) {
            positions.add("[" + ring[at % ring.length] + "," + ring[(at + 1) % ring.length] + "]");
        }
        return positions.toString();
    }

    private String label(int polygon) {
        return signed ? Integer.toString(polygons.label(polygon)) : Integer.toUnsignedString(polygons.label(polygon));
    }

    private String colour(int polygon) {
        return "#" + HexFormat.of().toHexDigits(colours.getOrDefault(polygons.label(polygon), 0), COLOUR_DIGITS);
    }
}
