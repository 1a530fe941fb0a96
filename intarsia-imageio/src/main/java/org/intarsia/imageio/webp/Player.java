package org.intarsia.imageio.webp;

import java.util.Arrays;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Request;

/**
 * Draws an animation's frames in turn, to the same samples as libwebp's player. Like that and like browsers, it starts
 * from and clears to transparent black: the background colour is only a hint.
 */
final class Player {
    private static final int FIELD = 3;
    private static final int FLAGS_AT = 5 * FIELD;
    private static final int REPLACES = 2;
    private static final int CLEARS = 1;
    private static final int OPAQUE = 0xFF;
    private static final int RECIPROCAL_BITS = 24;

    private record Area(int left, int top, int width, int height) {
        static final Area NONE = new Area(0, 0, 0, 0);

        boolean contains(int x, int y) {
            return x >= left && x < left + width && y >= top && y < top + height;
        }
    }

    private final List<RiffChunk> frames;
    private final Request request;
    private final Area whole;
    private final int[] canvas;
    private int drawn;

    /** What the last frame asked to have cleared before the next. */
    private Area disposed = Area.NONE;

    /** Whether nothing but the last frame is on the canvas. */
    private boolean alone;

    Player(int width, int height, List<RiffChunk> frames, Request request) throws IntarsiaException {
        request.checkSize(width, height, WebpFrame.RGBA);
        this.frames = frames;
        this.request = request;
        whole = new Area(0, 0, width, height);
        canvas = new int[width * height];
    }

    /** The canvas as it is shown at a frame, until the next call. Going forwards decodes each frame once. */
    int[] show(int index) throws IntarsiaException {
        if (index < drawn - 1) {
            drawn = 0;
            disposed = whole;
        }
        for (; drawn <= index; drawn++) {
            draw(frames.get(drawn));
        }
        return canvas;
    }

    private void draw(RiffChunk chunk) throws IntarsiaException {
        int flags = chunk.number(FLAGS_AT, 1);
        WebpFrame frame = WebpFrame.decode(chunk.children(FLAGS_AT + 1), request);
        Area area = new Area(2 * chunk.number(0, FIELD), 2 * chunk.number(FIELD, FIELD), frame.width(), frame.height());
        if (area.left + area.width > whole.width || area.top + area.height > whole.height) {
            throw new IntarsiaException("the WebP is damaged: frame " + drawn + " lies outside its canvas");
        }
        for (int y = disposed.top; y < disposed.top + disposed.height; y++) {
            int from = y * whole.width + disposed.left;
            Arrays.fill(canvas, from, from + disposed.width, 0);
        }
        boolean replaces = (flags & REPLACES) != 0;
        alone = drawn == 0
                || (area.equals(whole) && (replaces || !frame.hasAlpha()))
                || disposed.equals(whole)
                || (alone && !disposed.equals(Area.NONE));
        int from = 0;
        for (int y = area.top; y < area.top + area.height; y++) {
            for (int x = area.left, to = y * whole.width + x; x < area.left + area.width; x++, to++) {
                int pixel = frame.pixels()[from++];
                // Blending rounds down even over nothing, so it matters where it is left out.
                canvas[to] = replaces || alone || disposed.contains(x, y) ? pixel : blend(pixel, canvas[to]);
            }
        }
        disposed = (flags & CLEARS) != 0 ? area : Area.NONE;
    }

    private static int blend(int above, int below) {
        int aboveWeight = above >>> 24;
        if (aboveWeight == 0 || aboveWeight == OPAQUE) {
            return aboveWeight == 0 ? below : above;
        }
        int belowWeight = ((below >>> 24) * (OPAQUE + 1 - aboveWeight)) >> Byte.SIZE;
        int reciprocal = (1 << RECIPROCAL_BITS) / (aboveWeight + belowWeight);
        int pixel = (aboveWeight + belowWeight) << 24;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int sum = (above >> shift & 0xFF) * aboveWeight + (below >> shift & 0xFF) * belowWeight;
            pixel |= ((sum * reciprocal) >>> RECIPROCAL_BITS) << shift;
        }
        return pixel;
    }
}
