package org.intarsia.imageio.stack;

import java.io.IOException;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.Rows;

/** A picture that can only be decoded from the top, as an array. Going back up starts again. */
public final class RowSource extends Described {
    /** Rows are decoded about this many pixels at a time. */
    private static final int BAND_PIXELS = 1 << 20;

    private final Rows rows;
    private final Request request;
    private int next;

    private RowSource(ArrayLayout layout, FrameInfo info, Rows rows, Request request) {
        super(layout, info);
        this.rows = rows;
        this.request = request;
    }

    public static ArraySource of(Rows rows, Request request) throws IOException {
        ArraySource first = ArraySource.of(rows.next(1));
        ArrayLayout layout = first.layout().withSize(first.layout().width(), rows.height());
        FrameInfo info = first.frameInfo(0);
        // An index beyond the palette lengthens it, and may lie in any row.
        for (int top = 1; top < rows.height() && hasRoom(info, layout); ) {
            int count = Math.min(bandRows(layout), rows.height() - top);
            int[] palette = rows.next(count).palette().orElseThrow();
            info = palette.length > info.palette().orElseThrow().length ? info.withPalette(palette) : info;
            top += count;
        }
        rows.rewind();
        return new RowSource(layout, info, rows, request);
    }

    /** The one frame of a source, as rows. */
    public static Rows rowsOf(ArraySource source, FrameInfo info) {
        return new Rows() {
            private int top;

            @Override
            public int height() {
                return source.layout().height();
            }

            @Override
            public Picture next(int count) throws IOException {
                int from = top;
                top += count;
                return new Described(source.layout().withSize(source.layout().width(), count), info) {
                    @Override
                    public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
                        return source.read(frame, x, from + y, width, height);
                    }
                }.readPicture(0);
            }

            @Override
            public void rewind() {
                top = 0;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
        Regions.check(layout(), frame, x, y, width, height);
        request.checkSize(width, height, layout().pixelBytes());
        if (y < next) {
            rows.rewind();
            next = 0;
        }
        int rowBytes = width * layout().pixelBytes();
        byte[] samples = new byte[rowBytes * height];
        while (next < y + height) {
            int top = next;
            int count = Math.min(bandRows(layout()), (top < y ? y : y + height) - top);
            // After a failure the decoder's place is unknown.
            next = Integer.MAX_VALUE;
            Picture band = rows.next(count);
            next = top + count;
            if (top >= y) {
                System.arraycopy(
                        ArraySource.of(band).read(0, x, 0, width, count),
                        0,
                        samples,
                        (top - y) * rowBytes,
                        count * rowBytes);
            }
        }
        return samples;
    }

    @Override
    public void close() {
        rows.close();
    }

    private static boolean hasRoom(FrameInfo info, ArrayLayout layout) {
        return info.palette()
                .filter(palette -> palette.length < 1 << layout.bits())
                .isPresent();
    }

    private static int bandRows(ArrayLayout layout) {
        return Math.max(1, BAND_PIXELS / layout.width());
    }
}
