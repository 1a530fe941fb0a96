package org.intarsia.bench.fit.masks;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.bench.fit.masks.Shapes.Outline;

/**
 * How a labelling tool and its user's hand turn a true outline into pixels.
 *
 * @param spacing the usual distance between the points of a curve
 * @param shake how far those points stray
 * @param snaps whether they fall on whole pixels
 * @param inksEdges whether the lines between them are drawn as well as the inside filled
 * @param roundings how many times the polygon's corners are cut
 */
record Pen(double spacing, double shake, boolean snaps, boolean inksEdges, int roundings) {
    static Pen random(Dice dice) {
        double tool = dice.between(0, 1);
        if (tool < 0.55) {
            boolean snaps = dice.chance(0.7);
            return new Pen(dice.scale(4, 30), dice.scale(0.2, 1.2), snaps, snaps && dice.chance(0.7), 0);
        }
        if (tool < 0.8) {
            return new Pen(dice.scale(3, 14), dice.scale(0.1, 1), false, false, 2);
        }
        return new Pen(dice.scale(1.5, 5), dice.scale(0.15, 0.7), dice.chance(0.5), dice.chance(0.3), 0);
    }

    void draw(Mask mask, Outline outline, int label, Dice dice) {
        List<Point> points = pick(outline, dice);
        for (int round = 0; round < roundings; round++) {
            points = cutCorners(points);
        }
        if (snaps) {
            points = points.stream().map(Point::rounded).toList();
        }
        mask.fill(points, label);
        for (int i = 0; inksEdges && i < points.size(); i++) {
            mask.line(points.get(i), points.get((i + 1) % points.size()), label);
        }
    }

    /** Corners are always picked; a straight side gets further points only from a pen that follows it by hand. */
    private List<Point> pick(Outline outline, Dice dice) {
        boolean followsSides = outline.curved() || roundings > 0 || spacing < 4;
        double usual = followsSides ? spacing * dice.scale(0.6, 1.6) : 8 * spacing;
        List<Point> all = outline.points();
        List<Point> picked = new ArrayList<>();
        double ahead = 0;
        for (int i = 0; i < all.size(); i++) {
            Point from = all.get(i);
            Point to = all.get((i + 1) % all.size());
            double length = from.distance(to);
            for (ahead = outline.curved() ? ahead : 0; ahead < length; ahead += usual * dice.scale(0.4, 2.2)) {
                picked.add(from.blend(to, ahead / length).moved(dice.gaussian(shake), dice.gaussian(shake)));
            }
            ahead -= length;
        }
        return picked;
    }

    private static List<Point> cutCorners(List<Point> points) {
        List<Point> cut = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point next = points.get((i + 1) % points.size());
            cut.add(points.get(i).blend(next, 0.25));
            cut.add(points.get(i).blend(next, 0.75));
        }
        return cut;
    }
}
