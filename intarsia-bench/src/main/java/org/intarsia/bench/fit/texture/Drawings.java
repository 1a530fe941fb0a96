package org.intarsia.bench.fit.texture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** Seeded, anti-aliased drawings: outlined cartoons, shaded icons, and charts with lettering. */
final class Drawings {
    private final Random random;
    private final int side;
    private final Graphics2D pen;

    private Drawings(long seed, BufferedImage image) {
        random = new Random(seed * 7919);
        side = image.getWidth();
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setColor(seed % 3 == 2 ? colour(0.15f) : Color.WHITE);
        pen.fillRect(0, 0, side, side);
    }

    static Planes draw(int side, long seed) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_3BYTE_BGR);
        Drawings drawings = new Drawings(seed, image);
        switch ((int) (seed % 3)) {
            case 0 -> drawings.cartoon();
            case 1 -> drawings.icon();
            default -> drawings.chart();
        }
        Planes planes = new Planes(new Layout(side, side, 3, 8));
        Arrays.asList(0, 1, 2).forEach(c -> image.getRaster().getSamples(0, 0, side, side, c, planes.plane(c)));
        return planes;
    }

    private void cartoon() {
        Color[] paints = {colour(1), colour(1), colour(0.5f), Color.WHITE, Color.BLACK};
        for (int shape = 1; shape <= 12; shape++) {
            Shape outline = blob(side * 0.4 / Math.sqrt(shape));
            pen.setColor(paints[random.nextInt(paints.length)]);
            pen.fill(outline);
            pen.setColor(Color.BLACK);
            pen.setStroke(new BasicStroke(2 + 8 * random.nextFloat(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            if (random.nextInt(4) > 0) {
                pen.draw(outline);
            }
        }
    }

    private void icon() {
        for (int shape = 1; shape <= 10; shape++) {
            Color tint = colour(1);
            Color other = random.nextBoolean() ? tint.darker() : colour(1);
            pen.setPaint(new GradientPaint(place(), place(), tint, place(), place(), other, true));
            double radius = side * 0.45 / Math.sqrt(shape);
            pen.fill(
                    random.nextInt(4) > 0
                            ? blob(radius)
                            : new RoundRectangle2D.Double(place(), place(), radius, radius, radius / 3, radius / 3));
        }
    }

    private void chart() {
        Color[] paints = {colour(0.3f), colour(0.3f), colour(0.6f), Color.WHITE, Color.GRAY};
        for (int shape = 1; shape <= 22; shape++) {
            pen.setColor(paints[random.nextInt(paints.length)]);
            pen.setStroke(new BasicStroke(0.5f + 3 * random.nextFloat() * random.nextFloat()));
            Shape outline = random.nextBoolean()
                    ? coast()
                    : new RoundRectangle2D.Double(place(), place(), place(), place() / 2, 0, 0);
            if (shape <= 5) {
                pen.fill(outline);
            } else {
                pen.draw(outline);
            }
        }
        pen.setColor(colour(0.6f).darker().darker());
        pen.setStroke(new BasicStroke(1));
        for (int word = random.nextInt(14); word > 0; word--) {
            letter(place(), place(), 6 + random.nextInt(5));
        }
    }

    /** Strokes that pass for a word, since fonts differ between machines. */
    private void letter(float left, float top, int height) {
        for (int index = 3 + random.nextInt(7); index > 0; index--) {
            Random glyph = new Random(random.nextInt(20) * 104729L);
            float x = left + index * height * 0.8f;
            Path2D path = new Path2D.Float();
            path.moveTo(x, top);
            path.lineTo(x + glyph.nextInt(2) * height * 0.3f, top + height);
            path.quadTo(
                    x + glyph.nextFloat() * height,
                    top + glyph.nextFloat() * height,
                    x + height * 0.55f,
                    top + glyph.nextInt(3) * height / 2f);
            pen.draw(path);
        }
    }

    private Shape coast() {
        Path2D path = new Path2D.Double();
        double x = place();
        double y = place();
        double heading = random.nextDouble() * 2 * Math.PI;
        double wander = random.nextDouble();
        path.moveTo(x, y);
        for (int step = 0; step < 70; step++) {
            heading += wander * random.nextGaussian();
            x += 4 * StrictMath.cos(heading);
            y += 4 * StrictMath.sin(heading);
            path.lineTo(x, y);
        }
        return path;
    }

    private Shape blob(double radius) {
        int corners = 4 + random.nextInt(5);
        double centreX = side * 0.15 + place() * 0.7;
        double centreY = side * 0.15 + place() * 0.7;
        double[] xs = new double[corners];
        double[] ys = new double[corners];
        for (int i = 0; i < corners; i++) {
            double angle = (i + random.nextDouble()) * 2 * Math.PI / corners;
            double reach = radius * (0.4 + random.nextDouble());
            xs[i] = centreX + reach * StrictMath.cos(angle);
            ys[i] = centreY + reach * StrictMath.sin(angle);
        }
        Path2D path = new Path2D.Double();
        path.moveTo((xs[corners - 1] + xs[0]) / 2, (ys[corners - 1] + ys[0]) / 2);
        for (int i = 0; i < corners; i++) {
            int next = (i + 1) % corners;
            if (random.nextInt(6) == 0) {
                path.lineTo(xs[i], ys[i]);
            }
            path.quadTo(xs[i], ys[i], (xs[i] + xs[next]) / 2, (ys[i] + ys[next]) / 2);
        }
        path.closePath();
        return path;
    }

    private float place() {
        return random.nextFloat() * side;
    }

    private Color colour(float saturation) {
        return Color.getHSBColor(
                random.nextFloat(), saturation * (0.4f + 0.6f * random.nextFloat()), 0.7f + 0.3f * random.nextFloat());
    }
}
