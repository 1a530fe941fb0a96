package org.intarsia.imageio.tiff;

import org.intarsia.imageio.tiff.raster.PageRaster.Region;

/** A page's orientation: how a region of the upright picture is found in the stored one, and turned. */
record Turn(int orientation) {
    static final Turn NONE = new Turn(1);

    private static final int LAST = 8;
    private static final int FIRST_TRANSPOSED = 5;

    static Turn of(int orientation) {
        return orientation < 1 || orientation > LAST ? NONE : new Turn(orientation);
    }

    boolean transposes() {
        return orientation >= FIRST_TRANSPOSED;
    }

    /** Where a region lies in a page that is stored with this size. */
    Region stored(Region upright, int width, int height) {
        Region flat = transposes()
                ? new Region(upright.z(), upright.y(), upright.x(), upright.height(), upright.width())
                : upright;
        return new Region(
                flat.z(),
                fromRight() ? width - flat.x() - flat.width() : flat.x(),
                fromBottom() ? height - flat.y() - flat.height() : flat.y(),
                flat.width(),
                flat.height());
    }

    /** The samples of a stored region, turned. */
    byte[] upright(byte[] samples, Region stored) {
        if (equals(NONE)) {
            return samples;
        }
        int width = stored.width();
        int height = stored.height();
        int pixelBytes = samples.length / width / height;
        byte[] turned = new byte[samples.length];
        for (int y = 0; y < height; y++) {
            int row = fromBottom() ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int column = fromRight() ? width - 1 - x : x;
                int to = transposes() ? column * height + row : row * width + column;
                System.arraycopy(samples, (y * width + x) * pixelBytes, turned, to * pixelBytes, pixelBytes);
            }
        }
        return turned;
    }

    private boolean fromRight() {
        return orientation == 2 || orientation == 3 || orientation >= 7;
    }

    private boolean fromBottom() {
        return orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    }
}
