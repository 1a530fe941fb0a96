package org.intarsia.coder.basis.orthonormal;

/** Some pixels, in raster order, by their places in their circumscribing rectangle. */
public record PixelSet(int width, int height, int[] xs, int[] ys) {
    /** Takes at least one row-major index into a picture of this width, in rising order. */
    public static PixelSet of(int[] pixels, int pictureWidth) {
        int[] xs = new int[pixels.length];
        int[] ys = new int[pixels.length];
        int top = pixels[0] / pictureWidth;
        int left = pictureWidth;
        int right = 0;
        for (int i = 0; i < pixels.length; i++) {
            xs[i] = pixels[i] % pictureWidth;
            ys[i] = pixels[i] / pictureWidth - top;
            left = Math.min(left, xs[i]);
            right = Math.max(right, xs[i]);
        }
        for (int i = 0; i < pixels.length; i++) {
            xs[i] -= left;
        }
        return new PixelSet(right - left + 1, ys[pixels.length - 1] + 1, xs, ys);
    }

    public int area() {
        return xs.length;
    }

    public boolean isRectangle() {
        return area() == width * height;
    }

    /** Coordinates from 0 to {@code side - 1}, centred and scaled into (-1, 1), where powers stay well conditioned. */
    static double[] centred(int[] coordinates, int side) {
        double[] centred = new double[coordinates.length];
        for (int i = 0; i < centred.length; i++) {
            centred[i] = (2.0 * coordinates[i] + 1) / side - 1;
        }
        return centred;
    }
}
