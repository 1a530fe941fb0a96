package org.intarsia.bench.fit.masks;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.bench.fit.masks.Shapes.Kind;
import org.intarsia.bench.fit.masks.Shapes.Outline;

/** Masks of a video: things that stand, drift, turn and swing their limbs, rendered, inferred or outlined anew. */
final class Clips {
    private static final Kind[] KINDS = Kind.values();

    /** One part of a thing, and what it does in a frame. Parts of one thing differ in their turns alone. */
    private record Part(Outline outline, Point pivot, Point velocity, double turn, double growth, int label) {
        Outline at(double time, Point camera) {
            double cosine = (1 + growth * time) * StrictMath.cos(turn * time);
            double sine = (1 + growth * time) * StrictMath.sin(turn * time);
            Point centre = pivot.moved(camera.x() + velocity.x() * time, camera.y() + velocity.y() * time);
            List<Point> points = new ArrayList<>();
            for (Point point : outline.points()) {
                double dx = point.x() - pivot.x();
                double dy = point.y() - pivot.y();
                points.add(centre.moved(cosine * dx - sine * dy, sine * dx + cosine * dy));
            }
            return new Outline(points, outline.curved());
        }
    }

    private Clips() {}

    static Stack random(Dice dice) {
        int width = (int) dice.scale(140, 420);
        int height = (int) (width * dice.between(0.5, 0.9));
        // A rigid clip only slides, by whole pixels.
        boolean rigid = dice.chance(0.15);
        List<Part> parts = parts(new Shapes(dice, width, height), rigid ? 0 : dice.scale(0.2, 6), dice);
        Pen pen = Pen.random(dice);
        Inference inference = !rigid && dice.chance(0.35) ? Inference.random(dice) : null;
        boolean redrawn = !rigid && dice.chance(inference == null ? 0.5 : 0.2);
        double grain = dice.scale(2, 9);
        double fraying = !rigid && dice.chance(0.4) ? dice.scale(0.3, 1 + grain / 4) : 0;
        int smoothing = inference == null && dice.chance(fraying > 0 ? 0.7 : 0.15) ? 1 + dice.below(2) : 0;
        double pan = !rigid && dice.chance(0.35) ? 0 : dice.scale(0.1, 4);
        Point drift = new Point(dice.gaussian(pan), dice.gaussian(pan / 2));
        Point camera = new Point(0, 0);
        int seed = dice.below(1 << 20);
        List<Mask> frames = new ArrayList<>();
        for (int time = 0, count = 4 + dice.below(4); time < count; time++) {
            Mask mask = new Mask(width, height);
            for (int part = 0; part < parts.size(); part++) {
                Dice hand = redrawn ? dice : new Dice(seed + part);
                pen.draw(
                        mask,
                        parts.get(part).at(time, rigid ? camera.rounded() : camera),
                        parts.get(part).label(),
                        hand);
            }
            mask = fraying > 0 ? Retouch.frayed(mask, grain, fraying, dice) : mask;
            mask = inference == null ? mask : inference.redraw(mask, dice);
            frames.add(smoothing > 0 ? Retouch.smoothed(mask, smoothing) : mask);
            camera = camera.moved(drift.x() + dice.gaussian(pan / 3), drift.y() + dice.gaussian(pan / 3));
        }
        return Stack.of(frames);
    }

    private static List<Part> parts(Shapes shapes, double pace, Dice dice) {
        boolean crowded = dice.chance(0.4);
        List<Part> parts = new ArrayList<>();
        for (int thing = 0, count = (int) (crowded ? dice.scale(5, 25) : dice.scale(1, 6)); thing < count; thing++) {
            Kind kind = crowded ? KINDS[dice.below(KINDS.length)] : dice.chance(0.6) ? Kind.FIGURE : Kind.BLOB;
            Point centre = new Point(shapes.width() * dice.between(0.1, 0.9), shapes.height() * dice.between(0.1, 0.9));
            double size = shapes.height() * dice.scale(0.12, 0.55) / Math.sqrt(1 + 0.2 * thing);
            double speed = crowded && dice.chance(0.6) ? 0 : pace;
            Point velocity = new Point(dice.gaussian(speed), dice.gaussian(speed / 2));
            double growth = dice.gaussian(0.005 * speed);
            for (Outline outline : shapes.draw(kind == Kind.BAND && thing > 2 ? Kind.BOX : kind, centre, size)) {
                double turn = dice.gaussian(speed * dice.scale(0.1, 1.5) / size);
                parts.add(new Part(outline, centre, velocity, kind == Kind.BAND ? 0 : turn, growth, 1 + thing));
            }
        }
        return parts;
    }
}
