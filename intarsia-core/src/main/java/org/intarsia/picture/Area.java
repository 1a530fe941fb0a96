package org.intarsia.picture;

/** A rectangle of pixels. */
public record Area(int x, int y, int width, int height) {
    public int right() {
        return x + width;
    }

    public int bottom() {
        return y + height;
    }

    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    public boolean contains(int column, int row) {
        return column >= x && column < right() && row >= y && row < bottom();
    }

    public Area intersect(Area other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Area(left, top, Math.min(right(), other.right()) - left, Math.min(bottom(), other.bottom()) - top);
    }

    public Area moved(int dx, int dy) {
        return new Area(x + dx, y + dy, width, height);
    }

    public Area grown(int margin) {
        return new Area(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }
}
