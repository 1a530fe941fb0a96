package org.intarsia.format;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;

/** Codes a palette of 0xAARRGGBB colours. */
final class PaletteSection {
    private PaletteSection() {}

    static byte[] write(int[] palette) {
        ByteSink sink = new ByteSink();
        sink.writeVarint(palette.length);
        for (int colour : palette) {
            sink.writeInt(colour);
        }
        return sink.toArray();
    }

    static int[] read(ByteSource source) {
        int size = source.readVarint();
        require(size >= 1 && size <= 1 << 16, "its palette has an impossible size");
        int[] palette = new int[size];
        for (int i = 0; i < size; i++) {
            palette[i] = source.readInt();
        }
        return palette;
    }
}
