package org.intarsia.bench.fit.masks;

import java.util.List;
import org.intarsia.bench.fit.masks.Shapes.Kind;
import org.intarsia.bench.fit.masks.Shapes.Outline;

/** Masks as people draw them: things in front of each other, each with a class or a number of its own. */
final class Scenes {
    private static final Kind[] KINDS = Kind.values();

    private final Dice dice;
    private final Mask mask;
    private final Shapes shapes;
    private final Pen pen;
    private final int classesInKind;
    private final double instanceShare;
    private final double sliverShare;
    private int nextInstance;

    private Scenes(Dice dice) {
        this.dice = dice;
        int width = (int) dice.scale(240, 900);
        this.mask = new Mask(width, (int) (width * dice.between(0.5, 1)));
        this.shapes = new Shapes(dice, mask.width(), mask.height());
        this.pen = Pen.random(dice);
        this.classesInKind = 1 + dice.below(5);
        this.instanceShare = dice.chance(0.5) ? 0 : dice.between(0.3, 1);
        this.sliverShare = dice.chance(0.7) ? 0 : dice.between(0.1, 0.7);
        this.nextInstance = 2 + KINDS.length * classesInKind;
    }

    static Mask random(Dice dice) {
        Scenes scene = new Scenes(dice);
        boolean objectsOnly = dice.chance(0.35);
        if (objectsOnly) {
            scene.drawObjects();
        } else {
            scene.drawEverything();
        }
        return retouched(scene.mask, objectsOnly, dice);
    }

    /** A few large things on a plain ground, whole or cut into parts. */
    private void drawObjects() {
        boolean inParts = dice.chance(0.3);
        for (int count = (int) dice.scale(1, 7); count > 0; count--) {
            Kind kind = dice.chance(0.6) ? Kind.FIGURE : dice.chance(0.7) ? Kind.BLOB : Kind.BOX;
            Point centre = place(0.2);
            int label = label(kind);
            for (Outline part : shapes.draw(kind, centre, mask.height() * dice.scale(0.12, 0.5))) {
                pen.draw(mask, part, inParts ? label(Kind.BLOB) : label, dice);
            }
            for (int details = inParts ? dice.below(5) : 0; details > 0; details--) {
                draw(Kind.BLOB, centre.moved(dice.gaussian(15), dice.gaussian(15)), dice.scale(3, 20));
            }
        }
    }

    private void drawEverything() {
        int bands = dice.below(4);
        for (int band = 1; band <= bands; band++) {
            draw(Kind.BAND, new Point(0, mask.height() * (band + dice.gaussian(0.3)) / (bands + 1)), 0);
        }
        Kind favourite = KINDS[dice.below(KINDS.length)];
        int count = (int) dice.scale(5, 50);
        Point centre = place(0);
        for (int thing = 0; thing < count; thing++) {
            Kind kind = dice.chance(0.3) ? favourite : KINDS[dice.below(KINDS.length)];
            double size = mask.height() * dice.scale(0.06, 0.5) / Math.sqrt(1 + 0.3 * thing);
            centre = dice.chance(0.5) ? place(0) : centre.moved(dice.gaussian(2 * size), dice.gaussian(size / 2));
            draw(kind == Kind.BAND ? Kind.BOX : kind, centre, size);
        }
    }

    /** Neighbours that were outlined separately leave slivers of nothing between them. */
    private void draw(Kind kind, Point centre, double size) {
        List<Outline> parts = shapes.draw(kind, centre, size);
        if (dice.chance(sliverShare)) {
            parts.forEach(part -> pen.draw(mask, part, 0, dice));
        }
        int label = label(kind);
        parts.forEach(part -> pen.draw(mask, part, label, dice));
    }

    private int label(Kind kind) {
        int rank = Math.min(dice.below(classesInKind), dice.below(classesInKind));
        return dice.chance(instanceShare) ? nextInstance++ : 2 + List.of(KINDS).indexOf(kind) * classesInKind + rank;
    }

    private Point place(double margin) {
        return new Point(
                mask.width() * dice.between(margin, 1 - margin), mask.height() * dice.between(margin, 1 - margin));
    }

    private static Mask retouched(Mask drawn, boolean objectsOnly, Dice dice) {
        Mask mask = drawn;
        if (dice.chance(0.15)) {
            double grain = dice.scale(1.2, 6);
            mask = Retouch.frayed(mask, grain, dice.scale(0.6, 1 + grain / 2), dice);
        }
        if (dice.chance(0.12)) {
            mask = Retouch.smoothed(mask, 1 + dice.below(2));
        }
        if (dice.chance(objectsOnly ? 0.35 : 0.06)) {
            mask = Retouch.voidBorders(mask, dice.between(0.5, 3.5), dice.chance(0.25));
        }
        if (dice.chance(0.2)) {
            mask = Retouch.scaled(mask, dice.chance(0.8) ? dice.scale(0.3, 0.95) : dice.scale(1.05, 2));
        }
        return mask;
    }
}
