package org.intarsia.coder.fastdepth;

import static org.intarsia.coder.fastdepth.LevelCentre.OFFSETS;
import static org.intarsia.coder.fastdepth.LevelCentre.sides;
import static org.intarsia.coder.fastdepth.LevelRows.halfOctaves;

/** The contexts of a pixel's first decisions. Each is a row of weights, one for each of those decisions. */
final class DistanceContexts {
    static final int NODES = 8;

    private static final int SCALE = OddsSection.SCALE.start();
    private static final int NEAREST = OddsSection.NEAREST.start();
    private static final int MEAN_ERROR = OddsSection.MEAN_ERROR.start();
    private static final int EXTRAPOLATIONS = OddsSection.EXTRAPOLATIONS.start();
    private static final int WEST = OddsSection.WEST.start();
    private static final int NORTH = OddsSection.NORTH.start();
    private static final int RING = OddsSection.RING.start();

    private final LevelRows rows;
    private final LevelCentre centre;
    private final int[] odds;

    private int scale;
    private int nearest;
    private int meanError;
    private int extrapolations;
    private int westward;
    private int northward;
    private int ring;

    DistanceContexts(LevelRows rows, LevelCentre centre, int[] odds) {
        this.rows = rows;
        this.centre = centre;
        this.odds = odds;
    }

    /** The state is 1 if levels repeat, plus 2 if the pixel breaks a flat neighbourhood. */
    void select(int x, int holes, int state, int error) {
        int[] row = rows.row;
        int[] above = rows.above;
        int[] second = rows.second;
        int west = row[x - 1];
        int north = above[x];
        int northWest = above[x - 1];
        int northEast = above[x + 1];
        scale = SCALE + NODES * ((centre.scaleClass * OFFSETS + centre.offsetClass) * 4 + state);
        nearest = NEAREST + NODES * centre.pattern(west, north, northEast, northWest);
        int errorClass = Math.min(15, halfOctaves(error >> centre.unitShift));
        meanError = MEAN_ERROR + NODES * ((centre.regime * 16 + errorClass) * 16 + holes);
        int planes = centre.pattern(
                west + north - northWest,
                2 * west - row[x - 2],
                2 * north - second[x],
                north + northEast - second[x + 1]);
        extrapolations = EXTRAPOLATIONS + NODES * planes;
        westward = WEST + NODES * centre.pattern(west, row[x - 2], above[x - 2], northWest);
        northward = NORTH + NODES * centre.pattern(north, second[x], second[x + 1], northEast);
        int further = 27 * sides(centre.level, row[x - 3], rows.third[x], above[x + 3])
                + sides(centre.level, second[x + 2], second[x - 1], above[x + 2]);
        ring = RING + NODES * (729 * (centre.regime >> 1) + 364 + centre.up * further);
    }

    int sum(int node) {
        return odds[scale + node]
                + odds[nearest + node]
                + odds[meanError + node]
                + odds[extrapolations + node]
                + odds[westward + node]
                + odds[northward + node]
                + odds[ring + node];
    }

    void learn(int node, int step) {
        odds[scale + node] += step;
        odds[nearest + node] += step;
        odds[meanError + node] += step;
        odds[extrapolations + node] += step;
        odds[westward + node] += step;
        odds[northward + node] += step;
        odds[ring + node] += step;
    }
}
