package org.intarsia.coder.depth.search;

import org.intarsia.coder.depth.RoughLog;
import org.intarsia.picture.Interruption;

/** Straightens the contours between levels: it relaxes a membrane through the intervals that the pixels allow. */
final class LevelSmoother {
    private static final int SWEEPS = 8;

    /** A sharper bend than this, in levels, is an edge. */
    private static final float EDGE = 1.2f;

    /** How far the membrane may stray beyond the allowed levels. Below a half, it still rounds to one of them. */
    private static final float SLACK = 0.3f;

    /** The pull towards a whole level, which favours straight runs. */
    private static final float SNAP = 0.2f;

    private final int[] samples;
    private final int[] lowest;
    private final int[] highest;
    private final int width;

    /** Not a number at the holes. */
    private final float[] heights;

    /** The arrays give each sample value its lowest and its highest level. */
    LevelSmoother(int[] samples, int width, int[] lowest, int[] highest) {
        this.samples = samples;
        this.width = width;
        this.lowest = lowest;
        this.highest = highest;
        heights = new float[samples.length];
    }

    /** An allowed level for each pixel that is not a hole. */
    int[] plan(boolean[] holes) {
        for (int i = 0; i < heights.length; i++) {
            heights[i] = holes[i] ? Float.NaN : (lowest[samples[i]] + highest[samples[i]]) / 2f;
        }
        for (int pass = 0; pass < 2 * SWEEPS; pass++) {
            Interruption.check();
            for (int y = 0; y < heights.length / width; y++) {
                relax(y, (y + pass) & 1, holes);
            }
        }
        int[] plan = new int[heights.length];
        for (int i = 0; i < plan.length; i++) {
            plan[i] = (int) (heights[i] + 0.5f);
        }
        return plan;
    }

    /** Moves every second pixel of a row. */
    private void relax(int y, int first, boolean[] holes) {
        boolean innerRow = y > 0 && (y + 1) * width < heights.length;
        for (int x = first; x < width; x += 2) {
            int i = y * width + x;
            if (!holes[i]) {
                float own = heights[i];
                float pull = (x > 0 && x + 1 < width ? bend(heights[i - 1], own, heights[i + 1]) : 0)
                        + (innerRow ? bend(heights[i - width], own, heights[i + width]) : 0);
                float moved = own + pull / 4;
                moved += SNAP * ((int) (moved + 0.5f) - moved);
                heights[i] = Math.max(
                        lowest[samples[i]] - SLACK, Math.min(highest[samples[i]] + SLACK, RoughLog.rounded(moved)));
            }
        }
    }

    /** The second difference. Beside an edge or a hole, only a gentle side pulls. */
    private static float bend(float before, float own, float after) {
        float bend = before + after - 2 * own;
        if (Math.abs(bend) < EDGE) {
            return bend;
        }
        return (Math.abs(before - own) < 1 ? before - own : 0) + (Math.abs(after - own) < 1 ? after - own : 0);
    }
}
