package org.intarsia.container;

import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/**
 * Hides the edges between lossy tiles, which no tile's own filters reach: a small jump in a colour channel is spread
 * over a ramp, as far as the samples on both sides keep their slope.
 *
 * @param threshold the largest jump that counts as a seam
 */
public record Seams(Tiling tiling, int threshold) {
    private static final int REACH = 12;

    /** A pixel depends on no other that is further away than this. */
    public static final int MARGIN = 2 * REACH + 2;

    public static Seams forPrice(Header header, double lambda) {
        return new Seams(header.tiling(), (int) Math.min(header.layout().maxValue(), Math.sqrt(lambda) * 1.5));
    }

    /** Filters samples that cover the window of the picture. */
    public void hide(Samples samples, Area window) {
        Layout layout = samples.layout();
        int pixel = layout.channels();
        int row = layout.width() * pixel;
        for (int x = tiling.tileWidth() - window.x() % tiling.tileWidth();
                x < layout.width();
                x += tiling.tileWidth()) {
            hide(samples, x, layout.width(), pixel, layout.height(), row);
        }
        for (int y = tiling.tileHeight() - window.y() % tiling.tileHeight();
                y < layout.height();
                y += tiling.tileHeight()) {
            hide(samples, y, layout.height(), row, layout.width(), pixel);
        }
    }

    private void hide(Samples samples, int seam, int extent, int across, int lines, int along) {
        int room = Math.min(REACH, Math.min(seam, extent - seam) - 1);
        for (int line = 0; room > 0 && line < lines; line++) {
            for (int c = 0; c < samples.layout().colourChannels(); c++) {
                filter(samples, seam * across + line * along + c, across, room);
            }
        }
    }

    private void filter(Samples samples, int first, int step, int room) {
        int last = first - step;
        int before = samples.get(last);
        int after = samples.get(first);
        int doubledJump = 3 * (after - before) - (samples.get(first + step) - samples.get(last - step));
        if (Math.abs(doubledJump) > 2 * threshold) {
            return;
        }
        int reach = 1;
        int bends = 0;
        for (; reach < room; reach++) {
            bends += bend(samples, last - reach * step, step) + bend(samples, first + reach * step, step);
            if (bends > threshold) {
                break;
            }
        }
        int most = samples.layout().maxValue();
        for (int i = 0; i < reach; i++) {
            int change = Integer.signum(doubledJump)
                    * ((Math.abs(doubledJump) * (reach - i) + 2 * reach + 1) / (4 * reach + 2));
            samples.set(last - i * step, Math.max(0, Math.min(most, samples.get(last - i * step) + change)));
            samples.set(first + i * step, Math.max(0, Math.min(most, samples.get(first + i * step) - change)));
        }
    }

    /** The second difference, less what rounding alone can cause. */
    private static int bend(Samples samples, int at, int step) {
        return Math.max(0, Math.abs(samples.get(at - step) - 2 * samples.get(at) + samples.get(at + step)) - 1);
    }
}
