package org.intarsia.contour;

import java.util.Arrays;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ContextMixer;
import org.intarsia.picture.Interruption;
import org.intarsia.region.Regions;
import org.intarsia.region.UnionFind;

/** The cracks between pixels in raster order, under a mix of nested contexts. */
final class CrackScan {
    private static final int LEFT = 1;
    private static final int TOP = 2;
    private static final int MARGIN = 3;

    private CrackScan() {}

    static Regions code(BitCoder coder, int width, int height, int[] ids) {
        int stride = width + MARGIN;
        byte[] cracks = new byte[stride * (height + MARGIN + 1)];
        int[] near = {-1, -stride, 1 - stride, -1 - stride, -2, -2 * stride, 2 - stride, 1 - 2 * stride};
        ContextMixer mixer = new ContextMixer(3, 0.02f, 3 << 6, 3 << 10, 3 << 16);
        AdaptiveBits quiet = new AdaptiveBits(1, 1023);
        UnionFind sets = new UnionFind(ids.length);
        for (int y = 0; y < height; y++) {
            Interruption.check();
            for (int x = 0; x < width; x++) {
                int pixel = y * width + x;
                int at = (y + MARGIN) * stride + x;
                int context = 0;
                for (int i = 0; i < near.length; i++) {
                    context |= cracks[at + near[i]] << (2 * i);
                }
                int top = y > 0 && ids[pixel] != ids[pixel - width] ? 1 : 0;
                int left = x > 0 && ids[pixel] != ids[pixel - 1] ? 1 : 0;
                if (y > 0) {
                    top = context == 0 ? quiet.code(coder, 0, top) : mixed(coder, mixer, 0, context, top);
                }
                if (x > 0) {
                    int meeting = top + (cracks[at - 1] >> 1) + (cracks[at - stride] & LEFT);
                    left = y > 0 && meeting < 2 ? meeting : mixed(coder, mixer, 1 + top, context, left);
                }
                cracks[at] = (byte) (top * TOP + left);
                if (y > 0 && top == 0) {
                    sets.union(pixel, pixel - width);
                }
                if (x > 0 && left == 0) {
                    sets.union(pixel, pixel - 1);
                }
            }
        }
        int[] roots = new int[ids.length];
        Arrays.setAll(roots, sets::find);
        return Regions.of(width, height, roots);
    }

    private static int mixed(BitCoder coder, ContextMixer mixer, int kind, int context, int bit) {
        mixer.select(0, kind << 6 | (context & 0x3F));
        mixer.select(1, kind << 10 | (context & 0x3FF));
        mixer.select(2, kind << 16 | context);
        return mixer.code(coder, kind, bit);
    }
}
