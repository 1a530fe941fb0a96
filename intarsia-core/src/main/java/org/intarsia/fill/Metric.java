package org.intarsia.fill;

/**
 * A measure of distance that keeps areas, and is longer across an edge than along it.
 *
 * @param normalX with {@code normalY}, the unit vector across the edge
 * @param stretch the factor on distances across the edge; those along it are divided by it
 */
record Metric(float normalX, float normalY, float stretch) {
    static final Metric EUCLIDEAN = new Metric(1, 0, 1);

    float across(float dx, float dy) {
        return (normalX * dx + normalY * dy) * stretch;
    }

    float along(float dx, float dy) {
        return (normalX * dy - normalY * dx) / stretch;
    }

    float offsetX(float across, float along) {
        return normalX * across / stretch - normalY * along * stretch;
    }

    float offsetY(float across, float along) {
        return normalY * across / stretch + normalX * along * stretch;
    }
}
