package org.intarsia.imageio.common;

import org.intarsia.Picture;

/** The RGBA surface that the frames of an animation are drawn on, one after another. It starts transparent. */
public final class Canvas {
    private static final int RGBA = 4;
    private static final int ALPHA = 3;

    /** What becomes of a frame's rectangle before the next frame is drawn. */
    public enum Disposal {
        KEEP,
        CLEAR,
        RESTORE
    }

    private final SampleBuffer surface;
    private final int opaque;

    /** Makes a canvas of 8 or 16 bits. */
    public Canvas(int width, int height, int bits) {
        surface = new SampleBuffer(width, height, RGBA, bits);
        opaque = SampleRange.fullScale(bits);
    }

    private Canvas(Canvas other) {
        surface = SampleBuffer.of(other.surface.toPicture());
        opaque = other.opaque;
    }

    /** What is shown while a frame is up. The frame is then disposed of, ready for the next. */
    public Picture show(Picture frame, int left, int top, boolean blend, Disposal disposal) {
        Canvas shown = disposal == Disposal.KEEP ? this : new Canvas(this);
        shown.draw(frame, left, top, blend, Disposal.KEEP);
        if (disposal == Disposal.CLEAR) {
            draw(frame, left, top, blend, disposal);
        }
        return shown.toPicture();
    }

    /** Draws a frame, over what is there or in its place, and disposes of it. What falls outside is dropped. */
    public void draw(Picture frame, int left, int top, boolean blend, Disposal disposal) {
        if (disposal == Disposal.KEEP) {
            paint(SampleBuffer.of(SampleRange.scaled(frame.expandPalette(), surface.bits())), left, top, blend);
        } else if (disposal == Disposal.CLEAR) {
            paint(new SampleBuffer(frame.width(), frame.height(), RGBA, surface.bits()), left, top, false);
        }
    }

    /** What is shown: RGBA, or RGB if all of it is opaque. */
    public Picture toPicture() {
        for (int i = ALPHA; i < surface.count(); i += RGBA) {
            if (surface.get(i) != opaque) {
                return surface.toPicture();
            }
        }
        SampleBuffer colours = new SampleBuffer(surface.width(), surface.height(), ALPHA, surface.bits());
        for (int i = 0; i < colours.count(); i++) {
            colours.set(i, surface.get(i / ALPHA * RGBA + i % ALPHA));
        }
        return colours.toPicture();
    }

    private void paint(SampleBuffer frame, int left, int top, boolean blend) {
        Request.checkInterruption();
        int channels = frame.channels();
        int colourStep = channels > 2 ? 1 : 0;
        for (int y = 0; y < Math.min(frame.height(), surface.height() - top); y++) {
            for (int x = 0; x < Math.min(frame.width(), surface.width() - left); x++) {
                int from = (y * frame.width() + x) * channels;
                int to = ((top + y) * surface.width() + left + x) * RGBA;
                long alpha = channels % 2 == 0 ? frame.get(from + channels - 1) : opaque;
                if (blend && alpha == 0) {
                    continue;
                }
                long above = alpha * opaque;
                long below = blend ? surface.get(to + ALPHA) * (opaque - alpha) : 0;
                for (int c = 0; c < ALPHA; c++) {
                    int value = frame.get(from + c * colourStep);
                    long mixed = value * above + surface.get(to + c) * below;
                    surface.set(to + c, below == 0 ? value : (int) ((mixed + (above + below) / 2) / (above + below)));
                }
                surface.set(to + ALPHA, (int) ((above + below + opaque / 2) / opaque));
            }
        }
    }
}
