package org.intarsia.bench.fit.masks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Label volumes: cells, fibres, sheets and organs as warped ellipsoids, apart or packed, in thin or thick slices, as
 * smooth as a network draws them or outlined anew in each slice.
 */
final class Volumes {
    /** Each body reads the noise at an offset of its own, below this. */
    private static final int OFFSETS = 24;

    private static final int MOST_BODIES = 400;

    /** Three orthogonal axes, each divided by its radius, about a centre. */
    private record Body(
            double[] centre, double[][] axes, double radius, double reach, int offset, int label, int core) {}

    private final Dice dice;
    private final int side;
    private final int slices;
    private final double size;
    private final double spacing;

    /** How far beyond its surface a body claims what no other does. */
    private final double swelling;

    private final double gap;
    private final double jitter;
    private final SmoothNoise[] warps = new SmoothNoise[2];
    private final SmoothNoise lumps;
    private final SmoothNoise ripples;
    private final SmoothNoise hand;
    private final List<Body> bodies = new ArrayList<>();

    private Volumes(Dice dice, double zoom) {
        this.dice = dice;
        size = zoom * dice.scale(2.5, 28);
        side = (int) Math.min(170 * zoom, 36 + size * dice.between(4, 8));
        slices = 6 + dice.below(9);
        spacing = dice.chance(0.55) ? 1 : Math.min(size / 2, dice.scale(0.7, 7));
        boolean packed = dice.chance(0.35);
        swelling = packed ? size * dice.between(0.2, 1) : 0;
        gap = dice.chance(0.3) ? dice.scale(0.7, 4) : 0;
        boolean bySlice = dice.chance(spacing > 1.5 ? 0.7 : 0.3);
        jitter = bySlice ? dice.scale(0.05, 0.4) * Math.sqrt(Math.max(1, spacing)) : 0;
        int field = side + OFFSETS;
        boolean speckled = dice.chance(0.12);
        double warp = size * dice.scale(0.05, 0.5);
        Arrays.setAll(warps, axis -> new SmoothNoise(field, 2.5 * size, warp, dice));
        lumps = new SmoothNoise(field, Math.max(2, size * dice.scale(0.4, 1.2)), size * dice.scale(0.015, 0.2), dice);
        ripples = new SmoothNoise(
                field, dice.scale(1.2, 4), dice.chance(0.6) ? dice.scale(0.04, speckled ? 2 : 0.4) : 0, dice);
        double grain = dice.scale(1.5, 10);
        hand = new SmoothNoise(field, grain, bySlice ? dice.scale(0.04, 0.3) * Math.sqrt(grain) : 0, dice);
        addBodies(packed ? dice.between(0.6, 1.5) : dice.scale(0.08, 0.9));
    }

    static Stack random(Dice dice) {
        Volumes volume = new Volumes(dice, 1);
        double zoom = dice.chance(0.04) ? dice.scale(1.05, 1.5) : 1;
        List<Mask> frames = new ArrayList<>();
        for (int slice = 0; slice < volume.slices; slice++) {
            frames.add(Retouch.scaled(volume.slice(slice), zoom));
        }
        return Stack.of(frames);
    }

    /** One slice alone. */
    static Mask section(Dice dice) {
        return new Volumes(dice, 2).slice(0);
    }

    private void addBodies(double fullness) {
        double variety = dice.between(0.1, 0.8);
        double fibres = dice.chance(0.5) ? 0 : dice.between(0.1, 1);
        double shells = dice.chance(0.75) ? 0 : dice.between(0.1, 0.8);
        int classes = dice.chance(0.7) ? 0 : 1 + dice.below(8);
        double depth = slices * spacing + 4 * size;
        for (double room = fullness * side * side * depth; room > 0 && bodies.size() < MOST_BODIES; ) {
            double radius = Math.max(1, size * StrictMath.exp(dice.gaussian(variety) - variety));
            boolean fibre = dice.chance(fibres);
            double[] radii = {
                radius * (fibre ? dice.scale(2, 12) : dice.scale(1, 1.8)),
                radius * (dice.chance(0.1) ? dice.scale(1.5, 5) : dice.scale(1, 1.4)),
                radius
            };
            double[] centre = {dice.between(0, side), dice.between(0, side), dice.between(0, depth) - 2 * size};
            int label = 1 + (classes > 0 ? dice.below(classes) : 2 * bodies.size());
            int core = dice.chance(shells) ? (dice.chance(0.4) ? 0 : label + 1) : label;
            int offset = dice.below(OFFSETS) * (side + OFFSETS) + dice.below(OFFSETS);
            bodies.add(new Body(centre, axes(radii, fibre), radius, radii[0], offset, label, core));
            room -= 4 * Math.min(radii[0], 2 * size) * radii[1] * radius;
        }
    }

    /** Fibres often run across the slices. */
    private double[][] axes(double[] radii, boolean fibre) {
        double[][] axes = new double[3][3];
        for (int axis = 0; axis < 3; axis++) {
            double[] vector = axes[axis];
            Arrays.setAll(vector, part -> dice.gaussian(1));
            vector[2] += axis == 0 && fibre && dice.chance(0.6) ? 4 : 0;
            for (int earlier = 0; earlier < axis; earlier++) {
                double[] other = axes[earlier];
                double share = dot(vector, other) / dot(other, other);
                Arrays.setAll(vector, part -> vector[part] - share * other[part]);
            }
            double length = Math.sqrt(dot(vector, vector)) * radii[axis];
            Arrays.setAll(vector, part -> vector[part] / length);
        }
        return axes;
    }

    /** Each pixel goes to the body that it lies deepest in, unless a second one is within the gap. */
    private Mask slice(int slice) {
        double z = slice * spacing;
        float[][] warp = {warps[0].slice(z), warps[1].slice(z)};
        float[] relief = lumps.slice(z);
        float[] fine = ripples.slice(z);
        float[] drawn = hand.slice(40.0 * slice);
        for (int at = 0; at < relief.length; at++) {
            relief[at] += fine[at] + drawn[at];
        }
        Mask mask = new Mask(side, side);
        double[][] deepest = new double[2][side * side];
        Arrays.fill(deepest[0], -swelling);
        Arrays.fill(deepest[1], -swelling - gap);
        for (Body body : bodies) {
            claim(body, z, warp, relief, mask, deepest);
        }
        for (int at = 0; at < side * side; at++) {
            mask.labels()[at] = deepest[0][at] - deepest[1][at] < gap ? 0 : mask.labels()[at];
        }
        return mask;
    }

    private void claim(Body body, double z, float[][] warp, float[] relief, Mask mask, double[][] deepest) {
        double centreX = body.centre()[0] + dice.gaussian(jitter);
        double centreY = body.centre()[1] + dice.gaussian(jitter);
        double growth = dice.gaussian(jitter);
        double reach = 1.3 * body.reach() + swelling + size;
        double[] place = {0, 0, z - body.centre()[2]};
        for (int y = (int) Math.max(0, centreY - reach);
                y < Math.min(side, centreY + reach) && Math.abs(place[2]) < reach;
                y++) {
            for (int x = (int) Math.max(0, centreX - reach); x < Math.min(side, centreX + reach); x++) {
                int field = y * (side + OFFSETS) + x;
                place[0] = x + warp[0][field] - centreX;
                place[1] = y + warp[1][field] - centreY;
                double squares = 0;
                for (double[] axis : body.axes()) {
                    squares += dot(axis, place) * dot(axis, place);
                }
                double inside = (1 - Math.sqrt(squares)) * body.radius() + growth + relief[field + body.offset()];
                int at = y * side + x;
                if (inside > deepest[0][at]) {
                    deepest[1][at] = mask.labels()[at] == 0 ? deepest[1][at] : deepest[0][at];
                    deepest[0][at] = inside;
                    mask.labels()[at] = inside > 1 + body.radius() / 4 ? body.core() : body.label();
                } else if (inside > Math.max(-swelling, deepest[1][at])) {
                    deepest[1][at] = inside;
                }
            }
        }
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
