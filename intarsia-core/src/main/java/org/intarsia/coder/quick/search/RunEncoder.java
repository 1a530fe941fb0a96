package org.intarsia.coder.quick.search;

import org.intarsia.coder.quick.RunRow;
import org.intarsia.coder.quick.RunSyntax;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;

/** Writes a label map as runs, each row against the one above. */
public final class RunEncoder {
    private RunEncoder() {}

    /** A pixel's samples must fit in an int together. */
    public static boolean takes(Layout layout) {
        return layout.channels() * layout.bits() <= Integer.SIZE;
    }

    public static CodedTile encode(Planes tile) {
        int width = tile.width();
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        RunSyntax syntax =
                new RunSyntax(encoder, width, tile.channels() * tile.layout().bits());
        RunRow row = new RunRow();
        int[] packed = new int[tile.channels() > 1 ? width : 0];
        for (int y = 0; y < tile.height(); y++) {
            Interruption.check();
            if (tile.channels() == 1) {
                row.find(tile.plane(0), y * width, width);
            } else {
                pack(tile, y * width, packed);
                row.find(packed, 0, width);
            }
            syntax.code(row);
        }
        return new CodedTile(CoderId.RUNS, encoder.finish(), tile);
    }

    private static void pack(Planes tile, int start, int[] packed) {
        int bits = tile.layout().bits();
        System.arraycopy(tile.plane(0), start, packed, 0, packed.length);
        for (int channel = 1; channel < tile.channels(); channel++) {
            int[] plane = tile.plane(channel);
            for (int x = 0; x < packed.length; x++) {
                packed[x] = packed[x] << bits | plane[start + x];
            }
        }
    }
}
