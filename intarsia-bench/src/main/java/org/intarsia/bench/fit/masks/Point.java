package org.intarsia.bench.fit.masks;

/** A place on a mask; pixel centres are at whole coordinates. */
record Point(double x, double y) {
    Point moved(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    Point towards(double angle, double distance) {
        return moved(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    Point blend(Point other, double share) {
        return moved(share * (other.x - x), share * (other.y - y));
    }

    double distance(Point other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    Point rounded() {
        return new Point(Math.rint(x), Math.rint(y));
    }
}
