package org.intarsia.coder.quick;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** Reads what {@code PredictionEncoder} wrote. */
public final class PredictionDecoder implements TileDecoder {
    // A plane's flags.
    public static final int HOLES = 1;
    public static final int RANKED = 2;

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        require(layout.bits() <= Character.SIZE, "its samples are too wide for the quick coder");
        Planes tile = new Planes(layout);
        for (int channel = 0; channel < layout.channels(); channel++) {
            readPlane(payload, layout, tile.plane(channel));
        }
        ColourDifferences.undo(tile);
        return tile;
    }

    private static void readPlane(ByteSource payload, Layout layout, int[] plane) {
        int flags = payload.readByte();
        require(flags <= (HOLES | RANKED), "a plane has unknown flags");
        boolean holes = (flags & HOLES) != 0;
        int[] used = {};
        if ((flags & RANKED) != 0) {
            used = UsedValues.code(new ArithmeticDecoder(payload.readBlock()), used, layout.maxValue());
        }
        new PlaneScan(new TokenReader(PlaneScan.contexts(holes), payload), layout.width(), layout.bits(), holes)
                .code(plane);
        for (int i = 0; used.length > 0 && i < plane.length; i++) {
            plane[i] = used[Math.min(plane[i], used.length - 1)];
        }
    }
}
