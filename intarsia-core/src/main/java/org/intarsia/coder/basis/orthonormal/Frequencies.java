package org.intarsia.coder.basis.orthonormal;

/** Orders the pairs (across, down) of a rectangle by their sum, and then by the second. */
public final class Frequencies {
    private Frequencies() {}

    /** The first so many pairs, or all that there are, each as {@code down * width + across}. */
    public static int[] lowest(int width, int height, int most) {
        int[] order = new int[Math.min(most, width * height)];
        int count = 0;
        for (int degree = 0; count < order.length; degree++) {
            int last = Math.min(degree, height - 1);
            for (int down = Math.max(0, degree - width + 1); down <= last && count < order.length; down++) {
                order[count++] = down * width + degree - down;
            }
        }
        return order;
    }
}
