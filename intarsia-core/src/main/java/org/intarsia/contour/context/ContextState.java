package org.intarsia.contour.context;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;

/**
 * The state that the parts of the context code share.
 *
 * @param truth all the cracks when encoding; a decoder has nothing better than {@code known} to put here
 * @param known the cracks coded so far
 */
record ContextState(Cracks truth, Cracks known, DrawnCorners corners, Strokes strokes) {
    /** Starts with the four sides of the frame as strokes, clockwise from the origin. */
    static ContextState framed(Cracks truth, Cracks known) {
        ContextState drawing =
                new ContextState(truth, known, new DrawnCorners(known.width(), known.height()), new Strokes());
        int x = 0;
        int y = 0;
        for (int heading = 0; heading < Heading.COUNT; heading++) {
            drawing.strokes.begin(x, y, Strokes.FRAME);
            for (int left = (heading & 1) == 0 ? known.width() : known.height(); left > 0; left--) {
                drawing.strokes.step(heading);
                x += Heading.dx(heading);
                y += Heading.dy(heading);
                drawing.corners.add(x, y);
            }
        }
        return drawing;
    }
}
