package org.intarsia.segment.morphology;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * One channel seen as a landscape, with the filters of grey-scale morphology. Windows are squares, clipped to the
 * picture. Every filter returns a new relief, in time that does not depend on the window.
 *
 * @param levels row-major; they may be negative, and should span no more than a few thousand values
 */
public record Relief(int width, int height, int[] levels) {
    /** The highest level under the window around each pixel. */
    public Relief dilate(int side) {
        return with(RunningMaximum.over(this, (side - 1) / 2, side / 2));
    }

    /** The lowest level. The window is the mirror image of dilation's, so that even sides open and close in place. */
    public Relief erode(int side) {
        return with(RunningMaximum.over(negate(), side / 2, (side - 1) / 2)).negate();
    }

    /** Removes the bright parts that the window does not fit in. */
    public Relief open(int side) {
        return erode(side).dilate(side);
    }

    /** Reconstruction by dilation: spreads these levels as far as they can go without rising above the ceiling. */
    public Relief reconstructUnder(Relief ceiling) {
        return with(Reconstruction.under(this, ceiling.levels));
    }

    /** Reconstruction by erosion, the dual. */
    private Relief reconstructOver(Relief floor) {
        return negate().reconstructUnder(floor.negate()).negate();
    }

    /** Levels the peaks and then the pits that are smaller than the window, and moves no other contour. */
    public Relief openCloseByReconstruction(int side) {
        Relief opened = erode(side).reconstructUnder(this);
        return opened.dilate(side).reconstructOver(opened);
    }

    /** Cuts this much off every peak, which removes the lower ones. */
    public Relief hMaxima(int contrast) {
        return map(level -> level - contrast).reconstructUnder(this);
    }

    /** Fills every pit by this much, which removes the shallower ones. */
    public Relief hMinima(int contrast) {
        return map(level -> level + contrast).reconstructOver(this);
    }

    /** The rounded mean under a window of odd side. */
    public Relief average(int side) {
        return with(RunningMean.over(this, side / 2));
    }

    public Relief map(IntUnaryOperator change) {
        int[] changed = new int[levels.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.applyAsInt(levels[i]);
        }
        return with(changed);
    }

    public Relief combine(Relief other, IntBinaryOperator change) {
        int[] changed = new int[levels.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.applyAsInt(levels[i], other.levels[i]);
        }
        return with(changed);
    }

    public Relief with(int[] newLevels) {
        return new Relief(width, height, newLevels);
    }

    private Relief negate() {
        int[] negated = new int[levels.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = -levels[i];
        }
        return with(negated);
    }
}
