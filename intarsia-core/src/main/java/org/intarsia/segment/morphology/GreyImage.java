package org.intarsia.segment.morphology;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * One channel seen as a landscape, with the filters of grey-scale morphology. Windows are squares, clipped to the
 * picture. Every filter returns a new relief, in time that does not depend on the window.
 *
 * @param levels row-major; they may be negative, and should span no more than a few thousand values
 */
public record GreyImage(int width, int height, int[] levels) {
    /** The highest level under the window around each pixel. */
    public GreyImage dilate(int side) {
        return with(RunningMaximum.over(this, (side - 1) / 2, side / 2));
    }

    /** The lowest level. The window is the mirror image of dilation's, so that even sides open and close in place. */
    public GreyImage erode(int side) {
        return with(RunningMaximum.over(negate(), side / 2, (side - 1) / 2)).negate();
    }

    /** Removes the bright parts that the window does not fit in. */
    public GreyImage open(int side) {
        return erode(side).dilate(side);
    }

    /** Reconstruction by dilation: spreads these levels as far as they can go without rising above the ceiling. */
    public GreyImage reconstructUnder(GreyImage ceiling) {
        return with(Reconstruction.under(this, ceiling.levels));
    }

    /** Reconstruction by erosion, the dual. */
    private GreyImage reconstructOver(GreyImage floor) {
        return negate().reconstructUnder(floor.negate()).negate();
    }

    /** Levels the peaks and then the pits that are smaller than the window, and moves no other contour. */
    public GreyImage openCloseByReconstruction(int side) {
        GreyImage opened = erode(side).reconstructUnder(this);
        return opened.dilate(side).reconstructOver(opened);
    }

    /** Cuts this much off every peak, which removes the lower ones. */
    public GreyImage hMaxima(int contrast) {
        return map(level -> level - contrast).reconstructUnder(this);
    }

    /** Fills every pit by this much, which removes the shallower ones. */
    public GreyImage hMinima(int contrast) {
        return map(level -> level + contrast).reconstructOver(this);
    }

    /** The rounded mean under a window of odd side. */
    public GreyImage average(int side) {
        return with(RunningMean.over(this, side / 2));
    }

    public GreyImage map(IntUnaryOperator change) {
        int[] changed = new int[levels.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.applyAsInt(levels[i]);
        }
        return with(changed);
    }

    public GreyImage combine(GreyImage other, IntBinaryOperator change) {
        int[] changed = new int[levels.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.applyAsInt(levels[i], other.levels[i]);
        }
        return with(changed);
    }

    public GreyImage with(int[] newLevels) {
        return new GreyImage(width, height, newLevels);
    }

    private GreyImage negate() {
        int[] negated = new int[levels.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = -levels[i];
        }
        return with(negated);
    }
}
