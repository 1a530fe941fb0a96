package org.intarsia.encode.lossy;

import org.intarsia.picture.Planes;

/** Tells depth maps and drawings from photographs, by how many pixels lie on the plane of their neighbours. */
final class SmoothDetector {
    /** Drawings and depth maps have about 0.9, and few photographs have 0.5. */
    private static final double SMOOTH_SHARE = 0.55;

    private static final int STRIDE = 3;

    private SmoothDetector() {}

    static boolean isPiecewiseSmooth(Planes planes) {
        int width = planes.width();
        int level = Math.max(1, planes.layout().maxValue() / 255);
        int sampled = 0;
        int smooth = 0;
        for (int y = 1; y < planes.height() - 1; y += STRIDE) {
            for (int i = y * width + 1; i < (y + 1) * width - 1; i += STRIDE) {
                int bend = 0;
                for (int c = 0; c < planes.channels(); c++) {
                    int[] plane = planes.plane(c);
                    bend = Math.max(bend, Math.abs(2 * plane[i] - plane[i - 1] - plane[i + 1]));
                    bend = Math.max(bend, Math.abs(2 * plane[i] - plane[i - width] - plane[i + width]));
                }
                sampled++;
                smooth += bend <= level ? 1 : 0;
            }
        }
        return smooth >= SMOOTH_SHARE * sampled;
    }
}
