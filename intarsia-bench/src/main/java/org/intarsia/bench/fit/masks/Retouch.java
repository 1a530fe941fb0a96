package org.intarsia.bench.fit.masks;

/** What happens to masks after they are drawn. */
final class Retouch {
    private Retouch() {}

    /** Covers every border with a band of label 1, as data sets do that leave doubtful pixels void. */
    static Mask voidBorders(Mask mask, double radius, boolean square) {
        Mask banded = mask.copy();
        int reach = (int) radius;
        for (int y = 0; y < mask.height(); y++) {
            for (int x = 0; x < mask.width(); x++) {
                boolean isEdge = mask.isEdge(x, y);
                for (int dy = -reach; isEdge && dy <= reach; dy++) {
                    for (int dx = -reach; dx <= reach; dx++) {
                        if (square || dx * dx + dy * dy <= radius * radius) {
                            banded.set(x + dx, y + dy, 1);
                        }
                    }
                }
            }
        }
        return banded;
    }

    /** Nearest-neighbour scaling. */
    static Mask scaled(Mask mask, double factor) {
        Mask scaled = new Mask((int) (mask.width() * factor), (int) (mask.height() * factor));
        for (int y = 0; y < scaled.height(); y++) {
            for (int x = 0; x < scaled.width(); x++) {
                scaled.set(x, y, mask.at((int) ((x + 0.5) / factor), (int) ((y + 0.5) / factor)));
            }
        }
        return scaled;
    }

    /** Shifts every pixel by noise that varies over about {@code grain} pixels, which frays the borders. */
    static Mask frayed(Mask mask, double grain, double shift, Dice dice) {
        int columns = (int) (mask.width() / grain) + 2;
        double[][] noise = new double[2][columns * ((int) (mask.height() / grain) + 2)];
        for (double[] field : noise) {
            for (int i = 0; i < field.length; i++) {
                field[i] = dice.between(-shift, shift);
            }
        }
        Mask frayed = mask.copy();
        for (int y = 0; y < mask.height(); y++) {
            for (int x = 0; x < mask.width(); x++) {
                double dx = interpolate(noise[0], columns, x / grain, y / grain);
                double dy = interpolate(noise[1], columns, x / grain, y / grain);
                frayed.set(x, y, mask.at((int) Math.round(x + dx), (int) Math.round(y + dy)));
            }
        }
        return frayed;
    }

    /** Gives each pixel near a border the commonest label of the square around it. */
    static Mask smoothed(Mask mask, int reach) {
        Mask smoothed = mask.copy();
        for (int y = 0; y < mask.height(); y++) {
            for (int x = 0; x < mask.width(); x++) {
                int best = mask.at(x, y);
                for (int side = 0; side < 4; side++) {
                    int other = side < 2 ? mask.at(x + 2 * side - 1, y) : mask.at(x, y + 2 * side - 5);
                    if (other != best && votes(mask, x, y, reach, other) > votes(mask, x, y, reach, best)) {
                        best = other;
                    }
                }
                smoothed.set(x, y, best);
            }
        }
        return smoothed;
    }

    private static int votes(Mask mask, int x, int y, int reach, int label) {
        int votes = 0;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                votes += mask.at(x + dx, y + dy) == label ? 1 : 0;
            }
        }
        return votes;
    }

    static double interpolate(double[] field, int columns, double x, double y) {
        int row = (int) y;
        int column = (int) x;
        int at = row * columns + column;
        double across = x - column;
        double upper = field[at] + across * (field[at + 1] - field[at]);
        double lower = field[at + columns] + across * (field[at + columns + 1] - field[at + columns]);
        return upper + (y - row) * (lower - upper);
    }
}
