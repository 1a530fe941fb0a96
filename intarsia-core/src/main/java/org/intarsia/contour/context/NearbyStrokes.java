package org.intarsia.contour.context;

import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.Heading;
import org.intarsia.model.Features;
import org.intarsia.model.Scale;

/** The earlier strokes beside and ahead of the one being drawn: it may run parallel to them, or end on them. */
final class NearbyStrokes {
    private static final int CLEAR = 3;
    private static final Scale DISTANCE = Scale.from(2, 3, 4, 6, 9, DrawnCorners.FAR);
    private static final Scale CHANGE = Scale.between(-2, 2);
    private static final Scale NEARNESS = Scale.from(3, 8, DrawnCorners.FAR);

    private final Cracks known;
    private final DrawnCorners drawn;

    // By the heading in which they were measured: the latest distances beside this corner and beside the next, and the
    // same two where the stroke last turned off such a course.
    private final int[] beside = new int[Heading.COUNT];
    private final int[] besideNext = new int[Heading.COUNT];
    private final int[] besideAtTurn = new int[Heading.COUNT];
    private final int[] besideNextAtTurn = new int[Heading.COUNT];

    NearbyStrokes(Cracks known, DrawnCorners drawn) {
        this.known = known;
        this.drawn = drawn;
    }

    /** Notes that the stroke turns off this heading at the corner last described. */
    void turnOff(int heading) {
        int right = Heading.turned(heading, Heading.RIGHT);
        int left = Heading.opposite(right);
        besideAtTurn[right] = beside[right];
        besideAtTurn[left] = beside[left];
        besideNextAtTurn[right] = besideNext[right];
        besideNextAtTurn[left] = besideNext[left];
    }

    /** Whether no earlier stroke is near enough to matter much. */
    boolean areClear(StrokeShape trail) {
        int x = trail.x();
        int y = trail.y();
        return drawn.distance(x, y, trail.heading()) >= CLEAR
                && drawn.distance(x, y, trail.inner()) >= CLEAR
                && drawn.distance(x, y, Heading.opposite(trail.inner())) >= CLEAR;
    }

    void describe(Features features, StrokeShape trail) {
        int x = trail.x();
        int y = trail.y();
        int heading = trail.heading();
        int inner = trail.inner();
        describeSide(features, trail, inner);
        describeSide(features, trail, Heading.opposite(inner));
        int ahead = drawn.distance(x, y, heading);
        int dx = Heading.dx(inner);
        int dy = Heading.dy(inner);
        features.with(DISTANCE, ahead)
                .with(CHANGE, drawn.distance(x + dx, y + dy, heading) - ahead)
                .with(CHANGE, drawn.distance(x - dx, y - dy, heading) - ahead)
                .with(canEndAt(x, y, heading, ahead))
                .fitted();
    }

    private void describeSide(Features features, StrokeShape trail, int side) {
        int x = trail.x();
        int y = trail.y();
        int dx = Heading.dx(trail.heading());
        int dy = Heading.dy(trail.heading());
        boolean wentStraight = trail.run() > 1;
        int here = drawn.distance(x, y, side);
        int next = drawn.distance(x + dx, y + dy, side);
        int further = drawn.distance(x + 2 * dx, y + 2 * dy, side);
        features.with(DISTANCE, here)
                .with(CHANGE, next - here)
                .with(CHANGE, further - next)
                .with(canEndAt(x, y, side, here))
                .fitted();
        features.with(NEARNESS, here)
                .with(CHANGE, here - besideAtTurn[side])
                .with(CHANGE, next - besideNextAtTurn[side])
                .with(wentStraight ? Integer.signum(here - beside[side]) + 1 : 3, 4)
                .both();
        beside[side] = here;
        besideNext[side] = next;
    }

    /** Whether the stroke seen at this distance may still have a branch towards us. */
    private boolean canEndAt(int x, int y, int heading, int distance) {
        if (distance == DrawnCorners.FAR) {
            return false;
        }
        int corner = known.corner(x + distance * Heading.dx(heading), y + distance * Heading.dy(heading));
        return known.isOpen(corner, Heading.opposite(heading));
    }
}
