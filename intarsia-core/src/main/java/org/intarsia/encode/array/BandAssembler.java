package org.intarsia.encode.array;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.FrameRecord;
import org.intarsia.picture.Area;

/** Puts the regions of a frame, which come in any order, into bands, and hands each on once those above it are full. */
public final class BandAssembler {
    private final ArrayShape shape;
    private final BandSink sink;
    private final Map<Integer, Band> open = new HashMap<>();
    private int bandsDone;

    private static final class Band {
        final byte[] data;
        final BitSet written = new BitSet();
        int missing;

        Band(int pixels, int pixelBytes) {
            data = new byte[pixels * pixelBytes];
            missing = pixels;
        }
    }

    public BandAssembler(ArrayShape shape, BandSink sink) {
        this.shape = shape;
        this.sink = sink;
    }

    /** Whether a frame has been begun and not finished. */
    public boolean isInFrame() {
        return bandsDone > 0 || !open.isEmpty();
    }

    public void checkUnwritten(Area area) {
        int height = sink.bandHeight();
        for (int y = area.y(); y < area.bottom(); y++) {
            Band band = open.get(y / height);
            int first = y % height * shape.width() + area.x();
            if (y / height < bandsDone
                    || (band != null
                            && !band.written.get(first, first + area.width()).isEmpty())) {
                throw new IllegalArgumentException("the region overlaps one that has been written");
            }
        }
    }

    /** Takes a region that overlaps no earlier one. */
    public void add(Area area, byte[] values, FrameRecord frame) {
        int height = sink.bandHeight();
        int rowBytes = area.width() * shape.pixelBytes();
        for (int y = area.y(); y < area.bottom(); y++) {
            Band band = open.computeIfAbsent(
                    y / height,
                    index -> new Band(
                            shape.width() * Math.min(height, shape.height() - index * height), shape.pixelBytes()));
            int first = y % height * shape.width() + area.x();
            System.arraycopy(values, (y - area.y()) * rowBytes, band.data, first * shape.pixelBytes(), rowBytes);
            band.written.set(first, first + area.width());
            band.missing -= area.width();
            handOn(frame);
        }
        if ((long) bandsDone * height >= shape.height()) {
            bandsDone = 0;
        }
    }

    private void handOn(FrameRecord frame) {
        for (Band band = open.get(bandsDone); band != null && band.missing == 0; band = open.get(bandsDone)) {
            open.remove(bandsDone++);
            sink.add(band.data, frame);
        }
    }
}
