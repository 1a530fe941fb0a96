package org.intarsia.bench.fit.masks;

import java.util.ArrayList;
import java.util.List;

/** The true outlines of the kinds of things that get labelled. A thing is the union of closed polygons. */
record Shapes(Dice dice, int width, int height) {
    /** The kinds of thing. */
    enum Kind {
        BLOB,
        FIGURE,
        BOX,
        POLE,
        BAND,
        FOLIAGE
    }

    /** One closed polygon; a curved one has many close points, of which a pen picks some. */
    record Outline(List<Point> points, boolean curved) {}

    List<Outline> draw(Kind kind, Point centre, double size) {
        return switch (kind) {
            case BLOB -> List.of(blob(centre, size, dice.scale(0.05, 0.5), dice.between(1.3, 2.4)));
            case FOLIAGE -> List.of(blob(centre, size, dice.between(0.15, 0.4), dice.between(0.8, 1.3)));
            case FIGURE -> figure(centre, size);
            case BOX -> List.of(box(centre, size * dice.scale(0.3, 1.5), size * dice.scale(0.3, 1.5)));
            case POLE -> pole(centre, size);
            case BAND -> List.of(band(centre.y()));
        };
    }

    /** A stretched circle whose radius has harmonics that fall off with the given power. */
    private Outline blob(Point centre, double radius, double roughness, double falloff) {
        int harmonics = (int) Math.min(48, 3 + radius / 2);
        int count = 8 * harmonics;
        double[] logRadii = new double[count];
        double[] cosines = new double[count];
        for (int i = 0; i < count; i++) {
            cosines[i] = StrictMath.cos(2 * Math.PI * i / count);
        }
        for (int harmonic = 2; harmonic <= harmonics; harmonic++) {
            double amplitude = dice.gaussian(2 * roughness / StrictMath.pow(harmonic, falloff));
            int phase = dice.below(count);
            for (int i = 0; i < count; i++) {
                logRadii[i] += amplitude * cosines[(harmonic * i + phase) % count];
            }
        }
        double tilt = dice.chance(0.5) ? dice.angle() : dice.below(2) * Math.PI / 2;
        double squeeze = dice.scale(0.3, 1);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double reach = radius * StrictMath.exp(logRadii[i]);
            points.add(centre.towards(tilt, reach * cosines[i])
                    .towards(tilt + Math.PI / 2, squeeze * reach * cosines[(i + count / 4) % count]));
        }
        return new Outline(points, true);
    }

    /** A body with jointed, tapering limbs. */
    private List<Outline> figure(Point centre, double size) {
        List<Outline> parts = new ArrayList<>(List.of(blob(centre, size / 2, 0.15, 1.7)));
        for (int limb = 2 + dice.below(4); limb > 0; limb--) {
            double angle = dice.chance(0.5) ? dice.angle() : Math.PI / 2 + dice.gaussian(0.4);
            Point joint = centre.towards(dice.angle(), size / 6);
            double thickness = Math.max(0.7, size * dice.scale(0.03, 0.2));
            double bend = dice.gaussian(0.05);
            List<Point> points = new ArrayList<>();
            for (int steps = 6 + dice.below(14); steps > 0; steps--) {
                points.add(joint.towards(angle + Math.PI / 2, thickness));
                points.add(0, joint.towards(angle - Math.PI / 2, thickness));
                angle += bend + (dice.chance(0.1) ? dice.gaussian(0.5) : 0);
                thickness *= 0.98 + dice.gaussian(0.06);
                joint = joint.towards(angle, size / 12);
            }
            points.add(joint.towards(angle, thickness / 2));
            parts.add(new Outline(points, true));
        }
        return parts;
    }

    /** A rectangle, upright or seen at an angle. */
    private Outline box(Point centre, double halfWidth, double halfHeight) {
        double lean = dice.chance(0.85) ? dice.gaussian(0.02) : dice.gaussian(0.6);
        double slope = dice.gaussian(dice.scale(0.01, 0.5));
        double wobble = dice.scale(0.002, 0.1);
        List<Point> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double dx = halfWidth * (corner == 1 || corner == 2 ? 1 : -1);
            double dy = halfHeight * (corner >= 2 ? 1 : -1);
            points.add(centre.moved(
                    dx + lean * dy + dice.gaussian(0.4), dy + slope * dx + dice.gaussian(0.4 + wobble * halfHeight)));
        }
        return new Outline(points, false);
    }

    private List<Outline> pole(Point centre, double size) {
        double halfWidth = dice.scale(0.6, 6);
        return List.of(dice.chance(0.75) ? box(centre, halfWidth, 1.5 * size) : box(centre, 1.5 * size, halfWidth));
    }

    /** Everything below a horizon, a kerb or a skyline. */
    private Outline band(double level) {
        List<Point> points = new ArrayList<>();
        boolean curved = dice.chance(0.5);
        double stride = curved ? dice.scale(4, 30) : dice.scale(20, 300);
        double roughness = curved ? dice.scale(0.02, 0.5) : dice.scale(0.02, 0.3);
        double trend = dice.gaussian(0.15);
        double slope = 0;
        for (Point at = new Point(-stride, level); at.x() < width + 3 * stride; ) {
            points.add(at);
            slope = (curved ? 0.8 * slope : 0) + dice.gaussian(roughness);
            double run = stride * dice.between(0.2, 1.8);
            at = !curved && dice.chance(0.2)
                    ? at.moved(dice.gaussian(1), dice.gaussian(25))
                    : at.moved(run, run * (trend + slope));
        }
        points.add(new Point(width + stride, height + stride));
        points.add(new Point(-stride, height + stride));
        return new Outline(points, curved);
    }
}
