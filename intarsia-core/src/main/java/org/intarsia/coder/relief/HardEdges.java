package org.intarsia.coder.relief;

import java.util.Arrays;

/**
 * Surfaces that meet abruptly at their edges.
 *
 * @param step the quantiser's, against which a contrast is graded
 */
public record HardEdges(Edges edges, float[][] channels, double step) {
    /** The colour on the other side of a crack, less that on the side of a place. */
    public float jump(int crack, int place, int channel) {
        float leftwards = channels[channel][edges.pixel(crack, -1)] - channels[channel][edges.pixel(crack, 0)];
        return place >= 0 ? leftwards : -leftwards;
    }

    public double contrast(int crack) {
        double squares = 0;
        for (int c = 0; c < channels.length; c++) {
            double jump = jump(crack, 0, c);
            squares += jump * jump;
        }
        return Math.sqrt(squares);
    }

    public int grade(int crack) {
        return Blends.grade(contrast(crack) / step);
    }

    public float[][] soften(Blends blends, Shifts shifts) {
        if (blends.isNone()) {
            return channels;
        }
        float[][] soft = Arrays.stream(channels).map(float[]::clone).toArray(float[][]::new);
        for (int crack = 0; crack < edges.count(); crack++) {
            int grade = grade(crack);
            for (int place = edges.firstPlace(crack); place < edges.endPlace(crack); place++) {
                float blend = edges.share(crack) * blends.at(grade, edges.distance(crack, place, shifts.of(crack)));
                for (int c = 0; c < soft.length; c++) {
                    soft[c][edges.pixel(crack, place)] += blend * jump(crack, place, c);
                }
            }
        }
        return soft;
    }
}
