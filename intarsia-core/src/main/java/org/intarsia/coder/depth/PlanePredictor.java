package org.intarsia.coder.depth;

import java.util.Arrays;
import org.intarsia.model.DenseLayer;

/**
 * Predicts a level from one surface only. It picks a neighbour as the anchor, fits a plane to the nearest pixels that
 * lie on the anchor's surface, and refines that by an adaptive filter on what the plane leaves of them. Holes and
 * pixels beyond an edge have no part in either.
 */
final class PlanePredictor {
    private static final int TAPS = 12;
    private static final int ERROR_TAPS = 3;
    private static final int INPUTS = 16;
    private static final int FILTERS = 4;
    private static final float LEAST_ERROR = 0.125f;
    private static final float MISS_RATE_PACE = 1f / 64;

    /** Where predictions miss more often than this, what looks like a terrace is noise. */
    private static final float TERRACE_MISS_RATE = 0.27f;

    private static final float LEAST_REACH = 3;
    private static final float REACH_PER_SCALE = 9;
    private static final float SLOPE_INERTIA = 0.6f;
    private static final float FILTER_RATE = 0.015f;
    private static final float[] CLOSENESS = new float[DepthCanvas.DX.length];

    static {
        for (int k = 0; k < CLOSENESS.length; k++) {
            CLOSENESS[k] = 1f / (DepthCanvas.DX[k] * DepthCanvas.DX[k] + DepthCanvas.DY[k] * DepthCanvas.DY[k]);
        }
    }

    /** The level of the anchor, which the two predictions are relative to. */
    int anchor;

    float plane;
    float refined;
    float slopeX;
    float slopeY;

    /** The geometric and the arithmetic mean of the errors nearby. */
    float typicalError;

    float meanError;

    /** The nearest pixels that are not holes: their places in the window, and their levels less the slope. */
    int found;

    final int[] places;
    final float[] levelled;

    private final DepthCanvas canvas;
    private final float[] slopesX;
    private final float[] slopesY;
    private final float[] errors;
    private final float[] logErrors;
    private final float[] inputs = new float[INPUTS];
    private final float[][] filters = new float[FILTERS][INPUTS];
    private float[] filter = filters[0];
    private float reach;
    private float missRate;

    PlanePredictor(DepthCanvas canvas, int support) {
        this.canvas = canvas;
        places = new int[support];
        levelled = new float[support];
        slopesX = canvas.newRing();
        slopesY = canvas.newRing();
        errors = canvas.newRing();
        logErrors = canvas.newRing();
    }

    static float closeness(int place) {
        return CLOSENESS[place];
    }

    /** The fallback is the level to expect where no neighbour is in sight. */
    void predict(int cell, int fallback) {
        findNeighbours(cell);
        Arrays.fill(inputs, 0);
        if (found == 0) {
            anchor = fallback;
            plane = refined = slopeX = slopeY = 0;
            typicalError = meanError = 1 + fallback / 16f;
            return;
        }
        measureErrors(cell);
        int place = chooseAnchor(cell);
        int anchorCell = cell + canvas.offsets[place];
        anchor = canvas.levels[anchorCell];
        slopeX = slopesX[anchorCell & canvas.ringMask];
        slopeY = slopesY[anchorCell & canvas.ringMask];
        reach = LEAST_REACH + REACH_PER_SCALE * typicalError + Math.abs(slopeX) + Math.abs(slopeY);
        fitPlane(cell, -slopeX * DepthCanvas.DX[place] - slopeY * DepthCanvas.DY[place]);
        refine(cell);
    }

    /** A cheap prediction for a terrace, whose nearest six pixels span two levels at most. Returns whether it is one. */
    boolean predictTerrace(int cell) {
        int[] levels = canvas.levels;
        int stride = canvas.stride;
        int west = levels[cell - 1];
        int north = levels[cell - stride];
        int northWest = levels[cell - stride - 1];
        int northEast = levels[cell - stride + 1];
        int farWest = levels[cell - 2];
        int farNorth = levels[cell - 2 * stride];
        int low =
                Math.min(Math.min(Math.min(west, north), Math.min(northWest, northEast)), Math.min(farWest, farNorth));
        int high =
                Math.max(Math.max(Math.max(west, north), Math.max(northWest, northEast)), Math.max(farWest, farNorth));
        if (missRate > TERRACE_MISS_RATE || low == DepthCanvas.HOLE || high > low + 1) {
            return false;
        }
        found = 0;
        anchor = west;
        refined = (7 * north + 4 * northEast - 3 * northWest + farWest + farNorth - 10 * west) / 19f;
        plane = refined;
        slopeX = slopeY = 0;
        typicalError = meanError = LEAST_ERROR + missRate;
        return true;
    }

    float errorAt(int cell) {
        return canvas.levels[cell] == DepthCanvas.HOLE ? 0 : errors[cell & canvas.ringMask];
    }

    void learn(int cell, int level) {
        int slot = cell & canvas.ringMask;
        float error = level - anchor - refined;
        boolean sameSurface = found > 0 && Math.abs(error) < reach;
        missRate = RoughLog.rounded(missRate + MISS_RATE_PACE * ((Math.abs(error) > 0.5f ? 1 : 0) - missRate));
        errors[slot] = error;
        logErrors[slot] = RoughLog.log2(Math.abs(error) + LEAST_ERROR);
        slopesX[slot] = RoughLog.rounded(slopeX);
        slopesY[slot] = RoughLog.rounded(slopeY);
        if (sameSurface) {
            float energy = DenseLayer.dot(inputs, inputs) + error * error + 1;
            DenseLayer.addScaled(filter, FILTER_RATE * error / energy, inputs);
        } else {
            adoptSlope(cell, level);
        }
    }

    /** Records a pixel that continued a flat neighbourhood. */
    void skip(int cell) {
        int slot = cell & canvas.ringMask;
        errors[slot] = slopesX[slot] = slopesY[slot] = 0;
        logErrors[slot] = RoughLog.log2(LEAST_ERROR);
    }

    /** After a jump, the slope is that of the neighbour which is nearest in level. */
    private void adoptSlope(int cell, int level) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < found; i++) {
            int other = cell + canvas.offsets[places[i]];
            int distance = Math.abs(canvas.levels[other] - level);
            if (distance < least) {
                least = distance;
                slopesX[cell & canvas.ringMask] = slopesX[other & canvas.ringMask];
                slopesY[cell & canvas.ringMask] = slopesY[other & canvas.ringMask];
            }
        }
    }

    private void findNeighbours(int cell) {
        int[] offsets = canvas.offsets;
        int count = 0;
        for (int k = 0; k < offsets.length && count < places.length; k++) {
            places[count] = k;
            count += ~canvas.levels[cell + offsets[k]] >>> 31;
        }
        found = count;
    }

    private void measureErrors(int cell) {
        float total = 0;
        float logs = 0;
        float sizes = 0;
        for (int i = 0; i < found; i++) {
            int slot = (cell + canvas.offsets[places[i]]) & canvas.ringMask;
            float weight = CLOSENESS[Math.max(i, 2)];
            total += weight;
            logs += weight * logErrors[slot];
            sizes += weight * Math.abs(errors[slot]);
        }
        typicalError = RoughLog.exp2(logs / total);
        meanError = sizes / total + LEAST_ERROR;
    }

    /** Follows the direction of least change if W, N and NW are there, and else takes the median of the nearest three. */
    private int chooseAnchor(int cell) {
        if (found < 3) {
            return places[0];
        }
        int first = canvas.levels[cell + canvas.offsets[places[0]]];
        int second = canvas.levels[cell + canvas.offsets[places[1]]];
        int third = canvas.levels[cell + canvas.offsets[places[2]]];
        if (places[2] == 2) {
            return Math.abs(first - third) < Math.abs(second - third) ? 1 : 0;
        }
        if ((long) (first - second) * (first - third) <= 0) {
            return places[0];
        }
        return (long) (second - first) * (second - third) <= 0 ? places[1] : places[2];
    }

    /** One step of a fit under Tukey's biweight, from the anchor's plane. */
    private void fitPlane(int cell, float start) {
        float perReach = 1 / reach;
        float total = 1e-6f;
        float sumX = 0;
        float sumY = 0;
        float sumXx = 0;
        float sumXy = 0;
        float sumYy = 0;
        float sum = 0;
        float momentX = 0;
        float momentY = 0;
        for (int i = 0; i < found; i++) {
            int place = places[i];
            float dx = DepthCanvas.DX[place];
            float dy = DepthCanvas.DY[place];
            float rest = canvas.levels[cell + canvas.offsets[place]] - anchor - (start + slopeX * dx + slopeY * dy);
            float kinship = 1 - (rest * perReach) * (rest * perReach);
            if (kinship > 0) {
                float weight = CLOSENESS[place] * kinship * kinship;
                float weightX = weight * dx;
                float weightY = weight * dy;
                total += weight;
                sumX += weightX;
                sumY += weightY;
                sumXx += weightX * dx;
                sumXy += weightX * dy;
                sumYy += weightY * dy;
                sum += weight * rest;
                momentX += weightX * rest;
                momentY += weightY * rest;
            }
        }
        float meanX = sumX / total;
        float meanY = sumY / total;
        float xx = sumXx - meanX * sumX + SLOPE_INERTIA;
        float xy = sumXy - meanX * sumY;
        float yy = sumYy - meanY * sumY + SLOPE_INERTIA;
        momentX -= meanX * sum;
        momentY -= meanY * sum;
        float inverse = 1 / (xx * yy - xy * xy);
        float tiltX = (yy * momentX - xy * momentY) * inverse;
        float tiltY = (xx * momentY - xy * momentX) * inverse;
        plane = start + sum / total - tiltX * meanX - tiltY * meanY;
        slopeX += tiltX;
        slopeY += tiltY;
    }

    private void refine(int cell) {
        for (int i = 0; i < found; i++) {
            int place = places[i];
            levelled[i] = canvas.levels[cell + canvas.offsets[place]]
                    - anchor
                    - (slopeX * DepthCanvas.DX[place] + slopeY * DepthCanvas.DY[place]);
            if (place < TAPS) {
                inputs[place] = withinReach(levelled[i] - plane);
            }
        }
        for (int place = 0; place < ERROR_TAPS; place++) {
            inputs[TAPS + place] = withinReach(errorAt(cell + canvas.offsets[place]));
        }
        inputs[TAPS + ERROR_TAPS] = withinReach(-plane);
        int west = canvas.levels[cell - 1];
        int north = canvas.levels[cell - canvas.stride];
        int corner = canvas.levels[cell - canvas.stride - 1];
        filter = filters[(west | north | corner) < 0 ? 0 : west == corner ? 1 : north == corner ? 2 : 3];
        refined = plane + withinReach(DenseLayer.dot(filter, inputs));
    }

    private float withinReach(float difference) {
        return Math.abs(difference) < reach ? difference : 0;
    }
}
