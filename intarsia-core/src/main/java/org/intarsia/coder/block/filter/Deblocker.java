package org.intarsia.coder.block.filter;

import org.intarsia.coder.block.plane.BlockCanvas;

/**
 * Spreads the jump at each block edge over a ramp, which is longer between larger and flatter blocks. A jump much
 * larger than the quantiser's step is the picture's own and stays.
 */
public final class Deblocker {
    public static final int STRENGTHS = 4;

    private static final int[] REACH_BY_LOG_SIDE = {0, 0, 1, 3, 5, 8, 12};

    /** At strength 2, in steps: the largest jump that is removed in full, and the curvature that ends a ramp. */
    private static final float MAX_JUMP = 3;

    private static final float MAX_BEND = 0.4f;

    private final BlockCanvas canvas;
    private final float[] samples;
    private final float factor;
    private float maxJump;
    private float maxBend;

    private Deblocker(BlockCanvas canvas, float[] samples, int strength) {
        this.canvas = canvas;
        this.samples = samples;
        this.factor = (1 << strength) / 4f;
    }

    /** Returns a filtered copy of the canvas's samples. Strength 0 changes nothing. */
    public static float[] apply(BlockCanvas canvas, int strength) {
        float[] samples = canvas.samples.clone();
        if (strength > 0) {
            Deblocker deblocker = new Deblocker(canvas, samples, strength);
            for (int y = 0; y < canvas.height; y += 4) {
                deblocker.filterVerticalEdges(y);
            }
            for (int y = 4; y < canvas.height; y += 4) {
                deblocker.filterHorizontalEdges(y);
            }
        }
        return samples;
    }

    private void filterVerticalEdges(int y) {
        int before = BlockCanvas.logWidth(canvas.cell(0, y));
        for (int x = 1 << before; x < canvas.width - 1; x += 1 << before) {
            int after = BlockCanvas.logWidth(canvas.cell(x, y));
            int reach = Math.min(REACH_BY_LOG_SIDE[Math.min(before, after)], canvas.width - x - 1);
            moveTo(x, y);
            for (int row = y; row < Math.min(y + 4, canvas.height); row++) {
                filter(row * canvas.width + x, 1, reach);
            }
            before = after;
        }
    }

    private void filterHorizontalEdges(int y) {
        for (int x = 0; x < canvas.width && y < canvas.height - 1; x += 4) {
            int after = BlockCanvas.logHeight(canvas.cell(x, y));
            if ((y & ((1 << after) - 1)) == 0) {
                int before = BlockCanvas.logHeight(canvas.cell(x, y - 1));
                int reach = Math.min(REACH_BY_LOG_SIDE[Math.min(before, after)], canvas.height - y - 1);
                moveTo(x, y);
                for (int column = x; column < Math.min(x + 4, canvas.width); column++) {
                    filter(y * canvas.width + column, canvas.width, reach);
                }
            }
        }
    }

    private void moveTo(int x, int y) {
        float scale = factor * canvas.filterScale(x, y);
        maxJump = MAX_JUMP * scale;
        maxBend = MAX_BEND * scale;
    }

    /** Filters the line that crosses the edge just before {@code first}. It reads one pixel past its reach. */
    private void filter(int first, int step, int longest) {
        float[] s = samples;
        int last = first - step;
        float slopeBefore = s[last] - s[last - step];
        float slopeAfter = s[first + step] - s[first];
        float jump = s[first] - s[last] - (slopeBefore + slopeAfter) / 2;
        float size = Math.abs(jump);
        if (!(size < 2 * maxJump) || size == 0) {
            return;
        }
        int reach = canvas.ids == null ? longest : withinRegion(canvas.ids, first, step, longest);
        int flat = Math.min(1, reach);
        float bend = 0;
        while (flat < reach) {
            int ahead = first + flat * step;
            int behind = last - flat * step;
            bend += Math.abs(s[ahead + step] - 2 * s[ahead] + s[ahead - step])
                    + Math.abs(s[behind - step] - 2 * s[behind] + s[behind + step]);
            if (!(bend < maxBend)) {
                break;
            }
            flat++;
        }
        float kept = size <= maxJump ? jump : Math.copySign(2 * maxJump - size, jump);
        float rough = Math.abs(slopeBefore - slopeAfter) + bend;
        float share = kept / ((2 * flat + 1) * (1 + rough / (2 * maxBend)));
        for (int i = 0; i < flat; i++) {
            s[last - i * step] += share * (flat - i);
            s[first + i * step] -= share * (flat - i);
        }
    }

    private static int withinRegion(int[] ids, int first, int step, int longest) {
        for (int i = 0; i <= longest; i++) {
            if (ids[first + i * step] != ids[first] || ids[first - (i + 1) * step] != ids[first]) {
                return Math.max(0, i - 1);
            }
        }
        return longest;
    }
}
