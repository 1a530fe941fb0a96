package org.intarsia.coder.ranks;

import java.util.function.Consumer;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileReport;

/** Hears of each pixel once it is coded. */
public interface BitMeter {
    BitMeter NONE = (x, y) -> {};

    void passed(int x, int y);

    /** Reports a payload as samples and, if that is wanted, decodes it to see which blocks its bytes go on. */
    static void describe(ByteSource payload, Layout layout, TileReport report, Consumer<BitMeter> decoding) {
        report.layer(Layer.SAMPLES, payload.remaining());
        if (!report.wantsSpending()) {
            return;
        }
        int side = 8;
        int columns = (layout.width() + side - 1) / side;
        int[] bytes = new int[columns * ((layout.height() + side - 1) / side)];
        int[] position = {payload.position()};
        decoding.accept((x, y) -> {
            bytes[y / side * columns + x / side] += payload.position() - position[0];
            position[0] = payload.position();
        });
        for (int block = 0; block < bytes.length; block++) {
            Area area = new Area(block % columns * side, block / columns * side, side, side);
            report.spend(area.intersect(layout.area()), (double) Byte.SIZE * bytes[block]);
        }
    }
}
